import { isMet } from './precondition.js';

const STAMP = { version: 2, createdAt: new Date(1000) };

it.each([
  [[{ version: 2, createdAtMs: 1000 }], STAMP, true],
  [[{ version: 1 }, { version: 2 }], STAMP, true],
  [[{ version: 1, createdAtMs: 1000 }], STAMP, false],
  [[{ version: 2, createdAtMs: 999 }], STAMP, false],
  [[{ version: 2 }], null, false],
  [[], STAMP, false],
  ['any', STAMP, true],
  ['any', null, false],
])('holds %j against %j: %s', (revisions, stamp, expected) => {
  expect(isMet({ resourceId: 'one', revisions }, stamp)).toBe(expected);
});
