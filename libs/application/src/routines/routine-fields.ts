import { WEEKDAYS, type Weekday } from '#domain/time/calendar-date';
import { Clearable, Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';

export class RoutineFields {
  @Field(is.name, { example: 'Breakfast' }) readonly title!: string;
  @Field(is.timeOfDay, { example: '07:30' }) readonly time!: string;

  @Clearable(is.listOf(is.oneOf('Weekday', WEEKDAYS), { minItems: 1, maxItems: WEEKDAYS.length }), {
    description: 'Null means every day.',
  })
  readonly weekdays?: readonly Weekday[] | null;

  @Clearable(is.note, { example: 'Half a pouch.' }) readonly notes?: string | null;
}
