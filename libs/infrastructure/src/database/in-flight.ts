/**
 * What is under way, oldest first. Not a Set: one that is added to and deleted from at every
 * statement keeps its old tables, and so whole finished requests, alive until a full collection.
 */
export class InFlight<T> implements Iterable<T> {
  private readonly items: T[] = [];

  add(item: T): void {
    this.items.push(item);
  }

  /** False if it was not there. */
  delete(item: T): boolean {
    const index = this.items.indexOf(item);
    if (index >= 0) this.items.splice(index, 1);
    return index >= 0;
  }

  /** Over a copy, so that items may be deleted meanwhile. */
  [Symbol.iterator](): Iterator<T> {
    return this.items.slice().values();
  }
}
