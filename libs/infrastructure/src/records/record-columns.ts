import { NOTE_MAX_LENGTH } from '#domain/text/free-text';
import { NAME_MAX_LENGTH } from '#domain/text/name';
import * as column from '../tables/column.js';

export const name = column.string(NAME_MAX_LENGTH);
export const optionalName = column.nullable(name);
export const optionalNote = column.nullable(column.string(NOTE_MAX_LENGTH));
export const optionalDate = column.nullable(column.date);
/** A date and a time of day, as `YYYY-MM-DDTHH:mm`. */
export const moment = column.string(16);
