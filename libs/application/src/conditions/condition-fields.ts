import { CONDITION_KINDS, type ConditionKind } from '#domain/conditions/condition';
import { Clearable, Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';

export class ConditionFields {
  @Field(is.oneOf('ConditionKind', CONDITION_KINDS), { example: 'allergy' })
  readonly kind!: ConditionKind;

  @Field(is.name, { example: 'Chicken' }) readonly name!: string;

  @Clearable(is.partialDate, {
    description: 'A year, a month or a day. Not in the future.',
    example: '2023-05',
  })
  readonly since?: string | null;

  @Clearable(is.date, {
    description: 'Null while it lasts. Not in the future, nor before `since`.',
  })
  readonly resolvedOn?: string | null;
  @Clearable(is.note, { example: 'Itchy ears within a day.' }) readonly notes?: string | null;
}
