import type { RoutineState } from '#domain/routines/routine';
import type { Weekday } from '#domain/time/calendar-date';
import { recordTable } from '../records/record-table.js';
import * as column from '../tables/column.js';
import { name, optionalNote } from '../tables/usual-columns.js';

export const routinesTable = recordTable<RoutineState>({
  name: 'routines',
  resource: 'routine',
  columns: {
    title: name,
    time: column.timeOfDay,
    weekdays: column.nullable(column.json<readonly Weekday[]>()),
    notes: optionalNote,
  },
  indexes: { by_time: ['accountId', 'animalId', 'time', 'id'] },
});
