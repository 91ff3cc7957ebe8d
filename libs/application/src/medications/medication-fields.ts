import {
  MAX_DAY_OFFSET,
  MAX_LISTED_DAYS,
  MAX_TIMES_A_DAY,
  MAX_TOTAL_DOSES,
} from '#domain/medications/medication';
import type { Interval } from '#domain/time/interval';
import { Clearable, Field, Optional } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { interval } from '../records/interval-fields.js';

const dayOffset = is.integer({ minimum: 0, maximum: MAX_DAY_OFFSET });

export class MedicationFields {
  @Field(is.name, { example: 'Thyroid tablets' }) readonly name!: string;
  @Field(is.name, { description: 'How much, each time.', example: '1 tablet' })
  readonly dose!: string;
  @Clearable(is.note, { example: 'With food.' }) readonly instructions?: string | null;
  @Field(is.date, { example: '2025-03-14' }) readonly startsOn!: string;

  @Clearable(is.listOf(is.timeOfDay, { maxItems: MAX_TIMES_A_DAY, uniqueItems: true }), {
    description: "In the account's time zone. They go with either `every` or `onDays`.",
    example: ['08:00', '20:00'],
  })
  readonly times?: readonly string[] | null;

  @Clearable(interval, {
    description: 'Counted from `startsOn`.',
    example: { count: 1, unit: 'day' },
  })
  readonly every?: Interval | null;

  @Clearable(is.listOf(dayOffset, { minItems: 1, maxItems: MAX_LISTED_DAYS, uniqueItems: true }), {
    description: 'Days after `startsOn`, which is day 0.',
  })
  readonly onDays?: readonly number[] | null;

  @Optional(is.boolean, { description: 'True for a medication with no schedule.' })
  readonly asNeeded?: boolean;

  @Clearable(is.date, {
    description: 'The last day, included. Not before `startsOn`, and not with `totalDoses`.',
  })
  readonly endsOn?: string | null;

  @Clearable(is.integer({ minimum: 1, maximum: MAX_TOTAL_DOSES }), {
    description: 'The course ends after this many slots, whether given or not.',
  })
  readonly totalDoses?: number | null;
}
