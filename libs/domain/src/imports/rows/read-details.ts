import { MAX_NICKNAMES, type AnimalDetails } from '../../animals/animal-details.js';
import { listOf } from '../../kernel/rule.js';
import { Note } from '../../text/free-text.js';
import { Name } from '../../text/name.js';
import { CalendarDate } from '../../time/calendar-date.js';
import { PartialDate } from '../../time/partial-date.js';
import { refuseCell } from '../cells/cell-text.js';
import { readDigits, readMicrochip } from '../cells/id-cell.js';
import { readNeutered, readSex } from '../cells/sex-cell.js';
import { kindInBreed, readSpecies, type Kind } from '../cells/species-cell.js';
import { readYesOrNo } from '../cells/yes-or-no-cell.js';
import type { FieldColumns } from '../columns/choose-columns.js';
import type { Column } from '../columns/column.js';
import type { RowCells } from './row-cells.js';

/** What a row says of an animal. What it leaves empty is absent, so that what is stored stays. */
export type RowDetails = { [Detail in keyof AnimalDetails]?: NonNullable<AnimalDetails[Detail]> };

export interface Calendar {
  readonly today: CalendarDate;
  readonly read: (text: string, column: Column) => { date: string; time?: string };
}

/** Only before a year or a month, where the order of day and month is no question. */
const ROUGHLY = /^(?:~|(?:ca?|approx|est)\.?|about|circa|etwa|um) ?(?=(?:\d\d?[/.])?\d{4}$)/i;
const ZERO_DAYS = new Set(['1899-12-30', '1899-12-31', '1900-01-01']);

const Nicknames = listOf(Name, MAX_NICKNAMES);

export const readName = (text: string): string => Name.parse(text).value;
export const readNote = (text: string): string => Note.parse(text, 'note').value;
export const readId = (text: string): string => readName(readDigits(text));

/** Elsewhere a dash means no value. A name is whatever its keeper wrote, and registers hold "-". */
function markAsName({ row }: RowCells, column: Column | undefined): string | undefined {
  return column && /^[-?]{1,3}$/.exec(row.cells[column.index]?.trim() ?? '')?.[0];
}

function readNicknames(text: string): readonly string[] {
  const names = text.match(/\s*"(?:[^"]|"")*"\s*(?=[,;|]|$)|[^,;|]+/g) ?? [];
  const bare = names.map((name) =>
    name.trim().replace(/^"(.*)"$/s, (_, inner: string) => inner.replaceAll('""', '"')),
  );
  return Nicknames.parse(bare.filter(Boolean), 'nicknames').value;
}

/** A day that has come, as `YYYY-MM-DD`. */
export function pastDay(date: string, today: CalendarDate): string {
  if (date.length < 10) refuseCell('must name a day');
  return CalendarDate.parse(date).isAfter(today) ? refuseCell('must not be in the future') : date;
}

function isEstimated({ row }: RowCells, column: Column | undefined): boolean {
  return (
    column !== undefined && (column.header.says('estimated') || ROUGHLY.test(column.textIn(row)))
  );
}

function readKind(
  cells: RowCells,
  fields: FieldColumns,
  breed: string | undefined,
): Kind | undefined {
  const kind = cells.value(fields.species, (text) => {
    const known = readSpecies(readName(text));
    if (!known)
      cells.warn(
        fields.species,
        'This species is not known. It was kept as the detail of the species "other".',
      );
    return known ?? ({ species: 'other', speciesDetail: text } as const);
  });
  const looksFurther = kind?.species === 'other' && breed !== undefined && !fields.speciesDetail;
  return (looksFurther ? kindInBreed(breed) : null) ?? kind;
}

export function readDetails(cells: RowCells, fields: FieldColumns, calendar: Calendar): RowDetails {
  const breed = cells.text(fields.breed, readName);
  const kind = readKind(cells, fields, breed);
  const sex = cells.value(fields.sex, (text) => readSex(text) ?? refuseCell('is not a sex'));
  const dateOfBirth = cells.value(fields.dateOfBirth, (text, column) => {
    const { value, earliest } = PartialDate.parse(
      calendar.read(text.replace(ROUGHLY, ''), column).date,
    );
    pastDay(earliest.value, calendar.today);
    return ZERO_DAYS.has(value) ? refuseCell('is what programs write for no date') : value;
  });
  const isEstimate = dateOfBirth !== undefined && isEstimated(cells, fields.dateOfBirth);
  const answer = (column: Column | undefined, read: typeof readYesOrNo): boolean | undefined =>
    cells.value(column, (text) => read(text) ?? refuseCell('is neither yes nor no'));

  const all: RowDetails = {
    name: cells.text(fields.name, readName) ?? markAsName(cells, fields.name),
    reference: cells.text(fields.reference, readId),
    species: kind?.species,
    speciesDetail: cells.text(fields.speciesDetail, readName) ?? kind?.speciesDetail,
    breed,
    colour: cells.text(fields.colour, readName),
    temperament: cells.text(fields.temperament, readNote),
    nicknames: cells.text(fields.nicknames, readNicknames),
    sex: sex?.sex,
    neutered: answer(fields.neutered, readNeutered) ?? sex?.neutered,
    dateOfBirth,
    dateOfBirthEstimated: isEstimate ? true : answer(fields.dateOfBirthEstimated, readYesOrNo),
    dateOfDeath: cells.value(fields.dateOfDeath, (text, column) =>
      readYesOrNo(text) === false
        ? undefined
        : pastDay(calendar.read(text, column).date, calendar.today),
    ),
    microchip: cells.value(fields.microchip, readMicrochip),
  };
  const given: Record<string, unknown> = {};
  for (const name in all) {
    const value = all[name as keyof RowDetails];
    if (value !== undefined) given[name] = value;
  }
  return given;
}
