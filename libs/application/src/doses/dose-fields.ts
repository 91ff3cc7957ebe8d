import { DOSE_OUTCOMES, type DoseOutcome } from '#domain/doses/dose';
import { Clearable, Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';

export class DoseFields {
  @Field(is.date, {
    description:
      'With `time`, the slot. For a medication given as needed, when it was given: within its course, and not in the future.',
    example: '2025-03-14',
  })
  readonly date!: string;

  @Field(is.timeOfDay, { example: '08:00' }) readonly time!: string;
  @Field(is.oneOf('DoseOutcome', DOSE_OUTCOMES), { example: 'given' })
  readonly outcome!: DoseOutcome;
  @Clearable(is.note, { example: 'Hidden in tuna.' }) readonly note?: string | null;
}
