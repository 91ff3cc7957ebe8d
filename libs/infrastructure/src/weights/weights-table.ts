import { momentOf } from '#domain/time/moment';
import { Weight, type WeightUnit } from '#domain/weights/weight';
import type { Weighing, WeightEntryState } from '#domain/weights/weight-entry';
import { recordTable } from '../records/record-table.js';
import * as column from '../tables/column.js';
import { derived } from '../tables/entity-table.js';
import { moment, optionalNote } from '../tables/usual-columns.js';

export function sortKeyOf({ measuredOn, time }: Pick<Weighing, 'measuredOn' | 'time'>): string {
  return momentOf({ date: measuredOn, time });
}

export const weightsTable = recordTable<WeightEntryState>({
  name: 'weights',
  resource: 'weight',
  showsInAnimal: true,
  columns: {
    value: column.double,
    unit: column.string<WeightUnit>(2),
    measuredOn: column.date,
    time: column.nullable(column.timeOfDay),
    note: optionalNote,
  },
  derived: {
    grams: derived(column.double, ({ value, unit }) => Weight.of(value, unit).grams),
    sortKey: derived(moment, sortKeyOf),
  },
  indexes: { by_time: ['accountId', 'animalId', 'sortKey', 'id'] },
});
