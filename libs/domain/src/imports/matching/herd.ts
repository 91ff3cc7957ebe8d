import { nameKeyOf, type Animal, type AnimalState } from '../../animals/animal.js';
import { fold } from '../../text/fold.js';
import type { KnownAnimal } from './known-animals.js';

type Index = 'id' | 'microchip' | 'reference' | 'key';

/** The animals that one batch of rows may touch, indexed as they change. */
export class Herd {
  private readonly indexes: Record<Index, Map<string, KnownAnimal>> = {
    id: new Map(),
    microchip: new Map(),
    reference: new Map(),
    key: new Map(),
  };
  private readonly names = new Map<string, Set<string>>();
  private readonly states = new Map<string, AnimalState>();

  constructor(
    known: readonly KnownAnimal[],
    /** The references that storage was asked about. Of any other, nothing is known. */
    private readonly referencesAsked: ReadonlySet<string>,
  ) {
    for (const one of known) this.put(one);
  }

  by(index: Index, value: string | undefined): KnownAnimal | undefined {
    return value === undefined ? undefined : this.indexes[index].get(value);
  }

  named(name: string): KnownAnimal[] {
    return [...(this.names.get(fold(name)) ?? [])].flatMap((id) => this.by('id', id) ?? []);
  }

  stateOf(animal: Animal): AnimalState {
    return this.states.get(animal.id) ?? animal.snapshot();
  }

  isFree(reference: string): boolean {
    return this.referencesAsked.has(reference) && !this.indexes.reference.has(reference);
  }

  /** Adds an animal, or notes that it has changed. */
  put(known: KnownAnimal): void {
    const { indexes, names } = this;
    const { id } = known.animal;
    const before = this.states.get(id);
    if (before?.microchip) indexes.microchip.delete(before.microchip);
    if (before?.reference) indexes.reference.delete(before.reference);
    if (before) names.get(nameKeyOf(before))?.delete(id);

    const state = known.animal.snapshot();
    this.states.set(id, state);
    indexes.id.set(id, known);
    if (state.microchip) indexes.microchip.set(state.microchip, known);
    if (state.reference) indexes.reference.set(state.reference, known);
    for (const key of known.keys) indexes.key.set(key, known);
    const name = nameKeyOf(state);
    names.set(name, (names.get(name) ?? new Set<string>()).add(id));
  }
}
