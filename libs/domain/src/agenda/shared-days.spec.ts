import { NOW } from '#test/fakers/entities';
import { AgendaRange } from './agenda-range.js';
import { sharedDays } from './shared-days.js';

const timeZone = 'Asia/Tokyo';
const days = AgendaRange.of(NOW, { from: '2026-03-10', to: '2026-03-20' }).in(timeZone);

it.each([
  [null, null, '2026-03-10', '2026-03-20'],
  ['2026-03-01T00:00Z', '2026-04-01T00:00Z', '2026-03-10', '2026-03-20'],
  ['2026-03-12T15:00Z', null, '2026-03-13', '2026-03-20'],
  [null, '2026-03-15T15:00Z', '2026-03-10', '2026-03-15'],
  [null, '2026-03-15T15:01Z', '2026-03-10', '2026-03-16'],
])('a share from %s until %s leaves %s to %s', (sharedFrom, sharedUntil, ...expected) => {
  const { first, last } = sharedDays({ timeZone, sharedFrom, sharedUntil }, days);

  expect([first.value, last.value]).toEqual(expected);
});
