import { slotOf, type DoseOutcome, type DoseState } from '#domain/doses/dose';
import { momentOf } from '#domain/time/moment';
import { recordTable } from '../records/record-table.js';
import * as column from '../tables/column.js';
import { derived } from '../tables/entity-table.js';
import { keyTo } from '../tables/table.js';
import { moment, name, optionalNote } from '../tables/usual-columns.js';

export const dosesTable = recordTable<DoseState>({
  name: 'doses',
  resource: 'dose',
  columns: {
    medicationId: column.id,
    date: column.date,
    time: column.timeOfDay,
    outcome: column.string<DoseOutcome>(8),
    note: optionalNote,
    amount: name,
    asNeeded: column.boolean,
    // No foreign key: the dose outlives the user.
    recordedById: column.id,
  },
  derived: { sortKey: derived(moment, momentOf), slot: derived(column.nullable(moment), slotOf) },
  indexes: {
    by_animal: ['accountId', 'animalId', 'sortKey', 'id'],
    by_medication: ['medicationId', 'sortKey', 'id'],
    by_time: ['accountId', 'sortKey'],
    by_recorder: ['recordedById'],
  },
  erasure: { showsUser: 'recordedById' },
  uniques: { slot: { columns: ['medicationId', 'slot'] } },
  // By id alone, so that a move to another account reaches a dose by one path, the animal's.
  foreignKeys: {
    medication: keyTo('medications', 'medicationId'),
  },
});
