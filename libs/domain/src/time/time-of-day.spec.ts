import { refusedFields } from '#test/support/rules';
import { TimeOfDay } from './time-of-day.js';

describe('TimeOfDay', () => {
  it.each(['00:00', '23:59'])('accepts %s', (time) => {
    expect(TimeOfDay.parse(time).value).toBe(time);
  });

  it.each(['24:00', '12:60', '8:00', '08:00:00'])('refuses %s', (time) => {
    expect(refusedFields(() => TimeOfDay.parse(time))).toEqual(['time']);
  });
});
