import type { Interval } from '#domain/time/interval';
import { Clearable, Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { interval } from '../records/interval-fields.js';

export class VaccinationFields {
  @Field(is.name, {
    description: 'Of those with one name, ignoring case and accents, only the latest falls due.',
    example: 'Rabies',
  })
  readonly name!: string;

  @Field(is.date, { description: 'Not in the future.', example: '2025-03-14' })
  readonly givenOn!: string;

  @Clearable(is.date, {
    description:
      'When the booster is due: after `givenOn`. Sent alone, it clears `validFor`. Sent with it, the two must agree.',
  })
  readonly nextDueOn?: string | null;

  @Clearable(interval, {
    description: 'Sets `nextDueOn`, counting from `givenOn`.',
    example: { count: 1, unit: 'year' },
  })
  readonly validFor?: Interval | null;

  @Clearable(is.name, { example: 'A123B45' }) readonly batch?: string | null;

  @Clearable(is.date, { description: 'The date on the vial. Nothing falls due because of it.' })
  readonly batchExpiresOn?: string | null;

  @Clearable(is.name, { example: 'Riverside Vets' }) readonly vet?: string | null;
}
