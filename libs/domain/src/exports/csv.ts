import type { AnimalState } from '../animals/animal.js';
import { guarded } from '../imports/cells/cell-text.js';
import { unambiguous } from '../imports/cells/weight-cell.js';
import type { WeightEntryState } from '../weights/weight-entry.js';

export type ExportedAnimal = Omit<AnimalState, 'accountId' | 'deletedAt'>;
export type ExportedWeight = Omit<WeightEntryState, 'id' | 'accountId'> &
  Pick<AnimalState, 'name' | 'reference' | 'species'>;

/** Each header, which an import recognises, with how its cell is written. */
export type CsvColumns<T> = Readonly<Record<string, (item: T) => string | null>>;

const text = (value: string | null): string | null => value && guarded(value);
const answer = (value: boolean | null): string | null =>
  value === null ? null : value ? 'yes' : 'no';

/** A spreadsheet set to semicolons or tabs would split there too, and might run what follows. */
function quoted(value: string): string {
  return /[",;|\t\r\n]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value;
}

export const ANIMALS_CSV: CsvColumns<ExportedAnimal> = {
  id: ({ id }) => id,
  reference: ({ reference }) => text(reference),
  name: ({ name }) => text(name),
  species: ({ species }) => species,
  speciesDetail: ({ speciesDetail }) => text(speciesDetail),
  breed: ({ breed }) => text(breed),
  colour: ({ colour }) => text(colour),
  sex: ({ sex }) => sex,
  neutered: ({ neutered }) => answer(neutered),
  dateOfBirth: ({ dateOfBirth }) => dateOfBirth,
  dateOfBirthEstimated: ({ dateOfBirthEstimated }) => answer(dateOfBirthEstimated),
  dateOfDeath: ({ dateOfDeath }) => dateOfDeath,
  microchip: ({ microchip }) => text(microchip),
  temperament: ({ temperament }) => text(temperament),
  nicknames: ({ nicknames }) => text(nicknames.map(quoted).join('; ')),
};

export const WEIGHTS_CSV: CsvColumns<ExportedWeight> = {
  animalId: ({ animalId }) => animalId,
  reference: ({ reference }) => text(reference),
  name: ({ name }) => text(name),
  species: ({ species }) => species,
  measuredOn: ({ measuredOn }) => measuredOn,
  time: ({ time }) => time,
  weight: ({ value }) => unambiguous(value),
  unit: ({ unit }) => unit,
  note: ({ note }) => text(note),
};

/** Without the byte-order mark, Excel would not read it as UTF-8. */
export function csvHeader<T>(columns: CsvColumns<T>): string {
  return `\uFEFF${Object.keys(columns).join(',')}\r\n`;
}

export function csvLines<T>(columns: CsvColumns<T>, items: readonly T[]): string {
  const writers = Object.values(columns);
  return items
    .map((item) => `${writers.map((write) => quoted(write(item) ?? '')).join(',')}\r\n`)
    .join('');
}
