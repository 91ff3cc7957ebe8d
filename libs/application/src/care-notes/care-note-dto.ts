import { CareNote } from '#domain/care-notes/care-note';
import { mapping } from '../mapping/mapping.js';
import { RecordWith } from '../records/record-dto.js';
import { CareNoteFields } from './care-note-fields.js';

export class CareNoteDto extends RecordWith(CareNoteFields) {}

export const toCareNoteDto = mapping(CareNote, CareNoteDto, {});
