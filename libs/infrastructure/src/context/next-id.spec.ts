import { version } from 'uuid';
import { nextId } from './next-id.js';

it('makes distinct UUIDv7s in rising order, each with random bytes of its own', () => {
  const ids = Array.from({ length: 1000 }, nextId);

  expect(new Set(ids.map(version))).toEqual(new Set([7]));
  expect(ids.toSorted()).toEqual(ids);
  expect(new Set(ids.map((id) => id.slice(-12))).size).toBe(ids.length);
});
