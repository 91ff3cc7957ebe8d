import { Repository } from '../kernel/repository.js';
import type { CareNote } from './care-note.js';

export abstract class CareNoteRepository extends Repository<CareNote> {}
