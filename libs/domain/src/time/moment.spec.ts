import { momentOf } from './moment.js';

it.each([
  ['08:30', '2026-03-14T08:30'],
  [null, '2026-03-14T00:00'],
])('takes the time %s on 14 March for %s', (time, moment) => {
  expect(momentOf({ date: '2026-03-14', time })).toBe(moment);
});
