import type { Animal } from '../../animals/animal.js';
import type { CalendarDate } from '../../time/calendar-date.js';
import type { Weighing } from '../../weights/weight-entry.js';
import type { Import, Progress } from '../import.js';
import type { ReadRow } from '../rows/entry.js';
import { weighingKey } from '../rows/row-reader.js';
import { Tally } from '../rows/tally.js';
import { Batch } from './batch.js';
import { Herd } from './herd.js';
import type { KnownAnimals } from './known-animals.js';
import { Matching } from './matching.js';

export interface Merged {
  readonly batch: Batch;
  readonly progress: Progress;
  readonly weighings: readonly { readonly animal: Animal; readonly weighing: Weighing }[];
}

async function herdFor(
  run: Import,
  rows: readonly ReadRow[],
  matching: Matching,
  store: KnownAnimals,
): Promise<Herd> {
  const wanted = matching.wantedFor(rows.flatMap(({ entries }) => entries));
  const found = await store.find(run, wanted);
  // Only a reference that is taken needs its prefixed form looked up.
  const taken = new Set(found.map(({ animal }) => animal.snapshot().reference));
  const references = wanted.references ?? [];
  const prefixed = references.filter((one) => taken.has(one)).map((one) => matching.prefixed(one));
  const others = prefixed.length > 0 ? await store.find(run, { references: prefixed }) : [];
  return new Herd([...others, ...found], new Set([...references, ...prefixed]));
}

/** The second of two equal weighings is new unless two are stored, so a file adds nothing twice. */
async function newWeighings(
  { weighed, created }: Batch,
  store: KnownAnimals,
): Promise<Merged['weighings']> {
  const all = weighed.flatMap(({ known, entry: { weighing, repeat } }) =>
    weighing ? [{ animal: known.animal, weighing, repeat }] : [],
  );
  const doubtful = all.filter(({ animal }) => !created.has(animal.id));
  if (doubtful.length === 0) return all;

  const stored = new Tally();
  const like = doubtful.map(({ animal, weighing }) => ({ animalId: animal.id, ...weighing }));
  for (const one of await store.weighingsLike(like)) stored.add(one.animalId + weighingKey(one));
  return all.filter(
    ({ animal, weighing, repeat }) => repeat > stored.add(animal.id + weighingKey(weighing), 0),
  );
}

/** Works out what some rows change. It stores nothing, so a rehearsal and a real run share it. */
export async function mergeRows(
  run: Import,
  rows: readonly ReadRow[],
  store: KnownAnimals,
  making: { readonly today: CalendarDate; readonly nextId: () => string },
): Promise<Merged> {
  const matching = new Matching(run.options, run.columns);
  const herd = await herdFor(run, rows, matching, store);
  const batch = new Batch({ run, matching, herd, ...making });
  for (const row of rows) batch.take(row);
  const weighings = await newWeighings(batch, store);
  const progress = {
    rowsDone: rows.length,
    animalsCreated: batch.created.size,
    animalsUpdated: batch.animalsUpdated,
    weightsCreated: weighings.length,
    rowsSkipped: batch.rowsSkipped,
    warningCount: batch.warnings.length,
  };
  return { batch, weighings, progress };
}
