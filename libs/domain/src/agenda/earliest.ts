import { inOrder, type Position } from './agenda-item.js';

/**
 * The first `count` items beyond `after`, from streams that are each in order. A stream is left at
 * its first item that comes too late, so a page of a year costs what a page of a day does.
 */
export function earliest<Item extends Position>(
  streams: Iterable<Iterable<Item>>,
  count: number,
  after: Position | null,
): Item[] {
  const kept: Item[] = [];
  for (const stream of streams) {
    for (const item of stream) {
      if (after && inOrder(item, after) <= 0) continue;
      const place = kept.findLastIndex((other) => inOrder(other, item) < 0) + 1;
      if (place >= count) break;
      kept.splice(place, 0, item);
      if (kept.length > count) kept.pop();
    }
  }
  return kept;
}
