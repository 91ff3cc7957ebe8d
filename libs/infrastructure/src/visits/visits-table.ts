import { momentOf } from '#domain/time/moment';
import { REASON_MAX_LENGTH, type VisitState } from '#domain/visits/visit';
import { recordTable } from '../records/record-table.js';
import * as column from '../tables/column.js';
import { derived } from '../tables/entity-table.js';
import { moment, optionalName, optionalNote } from '../tables/usual-columns.js';

export const visitsTable = recordTable<VisitState>({
  name: 'visits',
  resource: 'visit',
  columns: {
    date: column.date,
    time: column.nullable(column.timeOfDay),
    reason: column.string(REASON_MAX_LENGTH),
    vet: optionalName,
    notes: optionalNote,
    completed: column.boolean,
  },
  derived: { sortKey: derived(moment, momentOf) },
  indexes: {
    by_time: ['accountId', 'animalId', 'sortKey', 'id'],
    by_date: ['accountId', 'completed', 'date'],
  },
});
