import type { AnimalState } from '../../animals/animal.js';
import { fold } from '../../text/fold.js';
import { NAME_MAX_LENGTH } from '../../text/name.js';
import type { ImportField, ImportOptions } from '../import-options.js';
import { keyOf, type Entry } from '../rows/entry.js';
import { DISTINGUISHING } from '../rows/identify.js';
import { hashOf } from '../rows/text-hash.js';
import type { Herd } from './herd.js';
import type { KnownAnimal, Wanted } from './known-animals.js';

const UUID = /^[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;

export type Match =
  | { readonly known?: KnownAnimal; readonly doubt?: undefined }
  | {
      readonly doubt: {
        readonly field: ImportField;
        readonly value?: string;
        readonly message: string;
      };
    };

function contradicts({ details }: Entry, state: AnimalState): boolean {
  return DISTINGUISHING.some((field) => {
    const [said, stored] = [fold(details[field] ?? ''), fold(state[field] ?? '')];
    return stored !== 'unknown' && !said.startsWith(stored) && !stored.startsWith(said);
  });
}

/** The rules that say which stored animal a row means, and what a new one's reference is. */
export class Matching {
  private readonly hasWeights: boolean;

  constructor(
    private readonly options: ImportOptions,
    private readonly columns: Readonly<Record<string, string>>,
  ) {
    this.hasWeights = Object.keys(columns).some((field) => field.startsWith('weight'));
  }

  /** What storage must be asked before these entries can be matched. */
  wantedFor(entries: readonly Entry[]): Wanted {
    const all = (pick: (entry: Entry) => string | false | undefined): string[] =>
      [...new Set(entries.map(pick))].filter((value) => typeof value === 'string');
    return {
      keys: all(
        ({ identity }) => (identity.by === 'id' || identity.by === 'row') && keyOf(identity),
      ),
      ids: all(({ identity }) => UUID.test(identity.value) && identity.value),
      microchips: all(({ details }) => details.microchip),
      references: all((entry) => this.referenceFor(entry)),
      names: all(({ identity, details }) => identity.by === 'name' && fold(details.name ?? '')),
    };
  }

  match(entry: Entry, herd: Herd): Match {
    const { identity } = entry;
    if (identity.by === 'animal') {
      const known = herd.by('id', identity.value);
      const message = 'The animal of animalId is no longer in this account. The row was skipped.';
      return known ? { known } : { doubt: { field: 'weight', message } };
    }
    if (identity.by === 'id') return this.byId(entry, herd);
    if (identity.by === 'name') return this.byName(entry, herd);
    return {
      known:
        identity.by === 'row'
          ? herd.by('key', keyOf(identity))
          : herd.by('microchip', identity.value),
    };
  }

  /** The reference that a new animal would like. One with a name and no id needs none. */
  referenceFor({ identity, details }: Entry): string | undefined {
    if (details.reference !== undefined) return details.reference;
    const hasOwnColumn = this.columns.reference !== undefined && details.name !== undefined;
    if (identity.by === 'id' && !hasOwnColumn) return identity.value;
    if (details.name !== undefined || identity.by === 'animal') return undefined;
    return `IMP-${hashOf(keyOf(identity)).toString(36).slice(-8).toUpperCase()}`;
  }

  prefixed(reference: string, prefix = this.options.source ?? 'import'): string {
    return Array.from(`${prefix}-${reference}`).slice(0, NAME_MAX_LENGTH).join('').trim();
  }

  private byId(entry: Entry, herd: Herd): Match {
    const { identity, details } = entry;
    const { source, species: usualSpecies } = this.options;
    // An export names animals by their own ids. A weight log may name them by their references.
    const meansReference = this.hasWeights || this.columns.id === undefined;
    const referenced =
      meansReference && source === undefined ? herd.by('reference', identity.value) : undefined;
    const known = herd.by('key', keyOf(identity)) ?? herd.by('id', identity.value) ?? referenced;
    if (!known) {
      const chipped = herd.by('microchip', details.microchip);
      const hasOtherId = chipped?.keys.some((key) => key.startsWith('id:'));
      return { known: hasOtherId ? undefined : chipped };
    }

    const stored = herd.stateOf(known.animal);
    const isAnother =
      fold(details.name ?? '') !== fold(stored.name ?? '') &&
      (details.species ?? (details.name && usualSpecies) ?? stored.species) !== stored.species;
    if (source !== undefined || known.isNew || !isAnother) return { known };
    const message = `This id belongs to an animal with another name and species, so the row was skipped. If the file's ids are its own, set source.`;
    return {
      doubt: { field: this.columns.id ? 'id' : 'reference', value: identity.value, message },
    };
  }

  private byName(entry: Entry, herd: Herd): Match {
    const { name = '' } = entry.details;
    const [known, another] = herd
      .named(name)
      .filter(({ animal }) => !contradicts(entry, herd.stateOf(animal)));
    if (!another) return { known };
    const message =
      'Several animals have this name, so its weight was left out. Give the file an id column, or set animalId.';
    return { doubt: { field: 'name', value: name, message } };
  }
}
