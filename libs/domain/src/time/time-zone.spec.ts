import { refusedFields } from '#test/support/rules';
import { TimeZone } from './time-zone.js';

describe('TimeZone', () => {
  it.each([
    ['Pacific/Tongatapu', '2026-03-14T11:00:00Z', '2026-03-15'],
    ['Pacific/Honolulu', '2026-03-14T09:59:00Z', '2026-03-13'],
    ['Europe/London', '2026-01-01T23:30:00Z', '2026-01-01'],
    ['Europe/London', '2026-07-01T23:30:00Z', '2026-07-02'],
  ])('in %s at %s it is %s', (zone, instant, date) => {
    expect(TimeZone.parse(zone).dateAt(new Date(instant)).value).toBe(date);
  });

  it.each(['', 'Mars/Olympus', '+01:00', 'local'])('refuses %j', (zone) => {
    expect(refusedFields(() => TimeZone.parse(zone))).toEqual(['timeZone']);
  });
});
