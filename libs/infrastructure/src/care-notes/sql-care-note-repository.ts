import { Injectable } from '@nestjs/common';
import { Implements } from '#application/wiring/implements';
import { CareNote, type CareNoteState } from '#domain/care-notes/care-note';
import { CareNoteRepository } from '#domain/care-notes/care-note-repository';
import { SqlRepository } from '../repositories/sql-repository.js';
import { Store } from '../tables/store.js';
import { careNotesTable } from './care-notes-table.js';

@Injectable()
@Implements(CareNoteRepository)
export class SqlCareNoteRepository extends SqlRepository<CareNoteState, CareNote> {
  constructor(store: Store) {
    super(store, careNotesTable, CareNote);
  }
}
