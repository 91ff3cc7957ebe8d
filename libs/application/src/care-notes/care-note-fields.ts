import { CARE_TOPICS, type CareTopic } from '#domain/care-notes/care-note';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';

export const careTopic = is.oneOf('CareTopic', CARE_TOPICS);

export class CareNoteFields {
  @Field(careTopic, { example: 'safety' }) readonly topic!: CareTopic;
  @Field(is.note, { example: 'Bolts through open doors.' }) readonly text!: string;
}
