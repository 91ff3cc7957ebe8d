import { FOLDED_MAX_LENGTH } from '#domain/text/fold';
import { NOTE_MAX_LENGTH } from '#domain/text/free-text';
import { NAME_MAX_LENGTH } from '#domain/text/name';
import * as column from './column.js';

export const name = column.string(NAME_MAX_LENGTH);
export const optionalName = column.nullable(name);
export const note = column.string(NOTE_MAX_LENGTH);
export const optionalNote = column.nullable(note);
export const optionalInstant = column.nullable(column.instant);
export const optionalDate = column.nullable(column.date);
/** A date and a time of day, as `YYYY-MM-DDTHH:mm`. */
export const moment = column.string(16);

/** Text as `fold` gives it, for searching and sorting. */
export const folded = column.string(FOLDED_MAX_LENGTH);
