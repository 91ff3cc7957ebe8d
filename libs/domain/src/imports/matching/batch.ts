import { Animal } from '../../animals/animal.js';
import type { CalendarDate } from '../../time/calendar-date.js';
import type { Import } from '../import.js';
import { refuseFile } from '../import-errors.js';
import type { ImportField } from '../import-options.js';
import { keyOf, type Entry, type ReadRow } from '../rows/entry.js';
import type { RowDetails } from '../rows/read-details.js';
import type { ImportWarning } from '../sheet-row.js';
import type { Herd } from './herd.js';
import type { KnownAnimal, Link } from './known-animals.js';
import type { Matching } from './matching.js';

export interface Surroundings {
  readonly run: Import;
  readonly matching: Matching;
  readonly herd: Herd;
  readonly today: CalendarDate;
  readonly nextId: () => string;
}

/** Applies some rows to the animals that they speak of, and collects what is then to be stored. */
export class Batch {
  readonly created = new Map<string, KnownAnimal>();
  /** In the order of their changes, since one may take the microchip that another gave up. */
  readonly changed = new Map<string, KnownAnimal>();
  readonly links: Link[] = [];
  readonly weighed: { readonly known: KnownAnimal; readonly entry: Entry }[] = [];
  readonly warnings: ImportWarning[] = [];
  animalsUpdated = 0;
  rowsSkipped = 0;
  private row = 0;

  constructor(private readonly around: Surroundings) {}

  take({ number, entries, warnings }: ReadRow): void {
    this.row = number;
    this.warnings.push(...warnings);
    const applied = entries.filter((entry) => this.apply(entry));
    if (applied.length === 0 && entries.length + warnings.length > 0) this.rowsSkipped++;
  }

  private apply(entry: Entry): boolean {
    const match = this.around.matching.match(entry, this.around.herd);
    if (match.doubt) {
      this.warn(match.doubt.field, match.doubt.value, match.doubt.message);
      return false;
    }
    const known = match.known ? this.update(match.known, entry) : this.create(entry);
    if (entry.weighing) this.weighed.push({ known, entry });
    return true;
  }

  private create(entry: Entry): KnownAnimal {
    const { run, matching, herd, today, nextId } = this.around;
    const id = nextId();
    const wish = matching.referenceFor(entry);
    const reference = wish && this.freeReference(wish, id);
    const species = entry.details.species ?? run.options.species ?? this.missingSpecies(entry);
    const details = Object.assign({}, this.allowed(entry), { species, reference });

    const animal = Animal.register(id, run.accountId, details, today);
    const known = this.linked({ animal, keys: [], isNew: true }, entry);
    herd.put(known);
    this.created.set(id, known);
    return known;
  }

  private freeReference(wish: string, animalId: string): string {
    const { matching, herd } = this.around;
    if (herd.isFree(wish)) return wish;
    const prefixed = matching.prefixed(wish);
    return herd.isFree(prefixed) ? prefixed : matching.prefixed(wish, animalId.slice(-8));
  }

  private update(found: KnownAnimal, entry: Entry): KnownAnimal {
    const { herd, today } = this.around;
    const { animal } = found;
    const before = herd.stateOf(animal);
    if (entry.isLast) {
      const details = this.allowed(entry, animal);
      // A log's "bella" finds Bella, and does not rename her.
      animal.change(
        entry.identity.by === 'name' ? { ...details, name: undefined } : details,
        today,
      );
    }
    const known = this.linked(found, entry);
    const hasChanged = entry.isLast && JSON.stringify(animal.snapshot()) !== JSON.stringify(before);
    if (!hasChanged && known === found) return known;

    herd.put(known);
    if (hasChanged && !known.isNew) this.animalsUpdated++;
    if (this.created.has(animal.id)) this.created.set(animal.id, known);
    else {
      this.changed.delete(animal.id);
      this.changed.set(animal.id, known);
    }
    return known;
  }

  /** Remembers a row's id or content, unless the animal has one already. */
  private linked(known: KnownAnimal, { identity }: Entry): KnownAnimal {
    const { by } = identity;
    if ((by !== 'id' && by !== 'row') || known.keys.some((key) => key.startsWith(`${by}:`)))
      return known;
    const key = keyOf(identity);
    this.links.push({ key, animalId: known.animal.id });
    return { ...known, keys: [...known.keys, key] };
  }

  /** The entry's details without those that clash, each of which is warned about once. */
  private allowed({ details, isLast }: Entry, animal?: Animal): RowDetails {
    const { herd } = this.around;
    const stored = animal && herd.stateOf(animal);
    const kept = { ...details };
    const leaveOut = (field: ImportField & keyof RowDetails, reason: string): void => {
      if (isLast) this.warn(field, String(kept[field]), `${reason} It was left out.`);
      kept[field] = undefined;
    };

    const isAnothers = (field: 'microchip' | 'reference'): boolean => {
      const holder = herd.by(field, kept[field]);
      return holder !== undefined && holder.animal !== animal;
    };
    if (isAnothers('microchip')) leaveOut('microchip', 'Another animal has this microchip.');
    // It keeps the prefixed reference that it was given.
    if (isAnothers('reference')) kept.reference = undefined;

    const [born, died] = [
      kept.dateOfBirth ?? stored?.dateOfBirth,
      kept.dateOfDeath ?? stored?.dateOfDeath,
    ];
    if (born && died && born > died) {
      const reason = 'The date of death is before the date of birth.';
      if (kept.dateOfDeath) leaveOut('dateOfDeath', reason);
      if (stored?.dateOfDeath && born > stored.dateOfDeath) leaveOut('dateOfBirth', reason);
    }
    return kept;
  }

  private missingSpecies({ details, identity }: Entry): 'other' {
    if (this.around.run.columns.species === undefined) {
      refuseFile(
        `The file does not say what kind of animal "${details.name ?? identity.value}" in row ${this.row} is. Set species, or name its column with column.species.`,
        'species',
      );
    }
    this.warn(
      'species',
      undefined,
      'This row gives no species, so the animal is kept as "other". Set species to choose another.',
    );
    return 'other';
  }

  private warn(field: ImportField, value: string | undefined, message: string): void {
    const column = this.around.run.columns[field] ?? null;
    this.warnings.push({ row: this.row, column, value: value ?? null, message });
  }
}
