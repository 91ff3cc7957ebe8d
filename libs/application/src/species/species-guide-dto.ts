import type { Species } from '#domain/animals/animal-details';
import type { CareTopic } from '#domain/care-notes/care-note';
import { species } from '../animals/animal-fields.js';
import { careTopic } from '../care-notes/care-note-fields.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';

class CarePromptDto {
  @Field(careTopic, { description: 'The topic of the care note that answers it.' })
  readonly topic!: CareTopic;

  @Field(is.string, { example: 'How long can they be left alone?' }) readonly question!: string;
}

export class SpeciesGuideDto {
  @Field(species) readonly species!: Species;
  @Field(is.listOf(is.object(CarePromptDto))) readonly prompts!: readonly CarePromptDto[];
}
