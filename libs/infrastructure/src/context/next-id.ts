import { randomFillSync } from 'node:crypto';
import { v7 as uuidV7 } from 'uuid';

const ID_BYTES = 16;

// Left to itself, uuid asks the system for each id's random bytes, which is most of its cost.
const pool = Buffer.alloc(ID_BYTES * 256);
let used = pool.length;
let [msecs, seq] = [0, 0];

/** A UUIDv7 that sorts after every earlier one of this process. */
export function nextId(): string {
  if (used === pool.length) {
    randomFillSync(pool);
    used = 0;
  }
  const random = pool.subarray(used, (used += ID_BYTES));
  const now = Date.now();
  // The counter starts at random in the lower half of its 32 bits, so it has room to rise.
  if (now > msecs) [msecs, seq] = [now, random.readUInt32BE() >>> 1];
  return uuidV7({ msecs, seq: ++seq, random });
}
