import { morningIn } from './reminder.js';

it.each([
  ['2026-03-13T17:59Z', undefined],
  ['2026-03-13T18:00Z', '2026-03-14'],
  ['2026-03-13T22:59Z', '2026-03-14'],
  ['2026-03-13T23:00Z', undefined],
])('at %s, the morning in Auckland is that of %s', (now, date) => {
  expect(morningIn('Pacific/Auckland', new Date(now))?.value).toBe(date);
});
