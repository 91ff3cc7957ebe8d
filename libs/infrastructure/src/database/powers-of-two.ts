/** Splits items into groups whose sizes are powers of two, so a few prepared statements serve all. */
export function inPowersOfTwo<T>(items: readonly T[], largest: number): T[][] {
  const groups: T[][] = [];
  for (let done = 0; done < items.length;) {
    const size = Math.min(largest, 2 ** Math.floor(Math.log2(items.length - done)));
    groups.push(items.slice(done, done + size));
    done += size;
  }
  return groups;
}
