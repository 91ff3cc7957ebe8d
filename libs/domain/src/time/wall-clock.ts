import { IANAZone } from 'luxon';
import type { CalendarDate } from './calendar-date.js';
import { DAY_MS, HOUR_MS, MINUTE_MS } from './durations.js';

/** No zone has ever been further than this from UTC. */
export const MAX_OFFSET_MS = 16 * HOUR_MS;

/** A zone's offsets around one day. They differ if the clocks change, at `changesAt`. */
interface Offsets {
  readonly before: number;
  readonly after: number;
  readonly changesAt: number;
}

// Asking a zone for an offset is slow, and an agenda asks about the same few days for each slot.
const known = new Map<string, Offsets>();
const MAX_KNOWN = 20_000;

function findOffsets(zone: string, midnight: number): Offsets {
  const offsetAt = (ms: number): number => Math.round(IANAZone.create(zone).offset(ms) * MINUTE_MS);
  let [early, late] = [midnight - MAX_OFFSET_MS, midnight + DAY_MS + MAX_OFFSET_MS];
  const [before, after] = [offsetAt(early), offsetAt(late)];
  while (before !== after && late - early > 1) {
    const middle = Math.floor((early + late) / 2);
    if (offsetAt(middle) === before) early = middle;
    else late = middle;
  }
  return { before, after, changesAt: late };
}

function offsetsAround(zone: string, midnight: number): Offsets {
  const key = `${zone} ${midnight}`;
  const offsets = known.get(key) ?? findOffsets(zone, midnight);
  if (known.size >= MAX_KNOWN) known.clear();
  known.set(key, offsets);
  return offsets;
}

/**
 * When the zone's clocks show that date and time, in milliseconds. A later time is always a later
 * instant. One that comes twice means its first coming. One that the clocks skip falls just before
 * the jump: moving 01:30 an hour on, as is usual, would put it on top of 02:30.
 */
export function instantOf(zone: string, date: CalendarDate, time: string): number {
  const midnight = date.epochDay * DAY_MS;
  const wall = midnight + Number(time.slice(0, 2)) * HOUR_MS + Number(time.slice(3)) * MINUTE_MS;
  const { before, after, changesAt } = offsetsAround(zone, midnight);
  if (wall - before < changesAt) return wall - before;
  if (wall - after >= changesAt) return wall - after;
  // A millisecond for each skipped minute keeps skipped times in order among themselves.
  return changesAt - Math.ceil((changesAt - (wall - after)) / MINUTE_MS);
}
