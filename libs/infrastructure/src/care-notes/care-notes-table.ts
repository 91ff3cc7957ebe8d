import { CARE_TOPICS, type CareNoteState, type CareTopic } from '#domain/care-notes/care-note';
import { recordTable } from '../records/record-table.js';
import * as column from '../tables/column.js';
import { derived } from '../tables/entity-table.js';
import { note } from '../tables/usual-columns.js';

export const careNotesTable = recordTable<CareNoteState>({
  name: 'care_notes',
  resource: 'careNote',
  columns: { topic: column.string<CareTopic>(16), text: note },
  derived: { priority: derived(column.integer, ({ topic }) => CARE_TOPICS.indexOf(topic)) },
  indexes: { by_priority: ['accountId', 'animalId', 'priority', 'createdAt', 'id'] },
});
