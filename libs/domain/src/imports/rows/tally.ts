import { hashOf } from './text-hash.js';

/** Counts texts by their hashes, in a few bytes each, so that a long file needs little memory. */
export class Tally {
  private hashes = new Float64Array(1024);
  private counts = new Int32Array(1024);
  private size = 0;

  /** Gives the new count. */
  add(text: string, by = 1): number {
    if (this.size * 4 > this.hashes.length * 3) this.grow();
    return this.addHash(hashOf(text), by);
  }

  private addHash(hash: number, by: number): number {
    const { hashes, counts } = this;
    let slot = hash % hashes.length;
    while (hashes[slot] !== 0 && hashes[slot] !== hash) slot = (slot + 1) % hashes.length;
    if (hashes[slot] === 0) this.size++;
    hashes[slot] = hash;
    return (counts[slot] = (counts[slot] ?? 0) + by);
  }

  private grow(): void {
    const { hashes, counts } = this;
    this.hashes = new Float64Array(hashes.length * 2);
    this.counts = new Int32Array(hashes.length * 2);
    this.size = 0;
    hashes.forEach((hash, slot) => hash !== 0 && this.addHash(hash, counts[slot] ?? 0));
  }
}
