import type { ConditionKind, ConditionState } from '#domain/conditions/condition';
import { recordTable } from '../records/record-table.js';
import * as column from '../tables/column.js';
import { derived } from '../tables/entity-table.js';
import { name, optionalDate, optionalNote } from '../tables/usual-columns.js';

export const conditionsTable = recordTable<ConditionState>({
  name: 'conditions',
  resource: 'condition',
  columns: {
    kind: column.string<ConditionKind>(16),
    name,
    since: optionalDate,
    resolvedOn: optionalDate,
    notes: optionalNote,
  },
  derived: { resolved: derived(column.boolean, ({ resolvedOn }) => resolvedOn !== null) },
  indexes: { by_state: ['accountId', 'animalId', 'resolved', 'createdAt', 'id'] },
});
