import type { MedicationState } from '#domain/medications/medication';
import { Schedule } from '#domain/medications/schedule';
import type { Interval } from '#domain/time/interval';
import { recordTable } from '../records/record-table.js';
import * as column from '../tables/column.js';
import { derived } from '../tables/entity-table.js';
import { name, optionalDate, optionalNote } from '../tables/usual-columns.js';

export const medicationsTable = recordTable<MedicationState>({
  name: 'medications',
  resource: 'medication',
  columns: {
    name,
    dose: name,
    instructions: optionalNote,
    startsOn: column.date,
    times: column.json<readonly string[]>(),
    every: column.nullable(column.json<Interval>()),
    onDays: column.nullable(column.json<readonly number[]>()),
    asNeeded: column.boolean,
    endsOn: optionalDate,
    totalDoses: column.nullable(column.integer),
  },
  derived: { lastDay: derived(optionalDate, (terms) => new Schedule(terms).lastDay) },
  indexes: {
    by_start: ['accountId', 'animalId', 'startsOn', 'id'],
    by_end: ['accountId', 'lastDay'],
  },
});
