import { anAnimal, aWeightEntry, TODAY } from '#test/fakers/entities';
import { fakeWeighing } from '#test/fakers/input';
import { refusedFields } from '#test/support/rules';
import { WeightEntry, WeightRecorded } from './weight-entry.js';

describe('WeightEntry', () => {
  it('belongs to its animal, and may be measured today', () => {
    const animal = anAnimal();

    const entry = WeightEntry.record('w', animal, fakeWeighing({ measuredOn: TODAY.value }), TODAY);

    expect(entry.snapshot()).toMatchObject({ ...animal.keys, time: null, note: null });
    expect(entry.pullEvents()).toEqual([WeightRecorded({ ...animal.keys, weightId: 'w' })]);
  });

  it('corrects only what is named', () => {
    const entry = aWeightEntry({ value: 4, time: '07:30', note: 'Wet' });

    entry.correct({ unit: 'lb', note: null }, TODAY);

    expect(entry.snapshot()).toMatchObject({ value: 4, unit: 'lb', time: '07:30', note: null });
  });

  it('can still be corrected in a zone where its day has not begun', () => {
    const entry = aWeightEntry({ measuredOn: TODAY.value });

    entry.correct({ note: 'Wet' }, TODAY.plus(-1, 'day'));

    expect(entry.snapshot().note).toBe('Wet');
  });

  it.each([
    ['value', { unit: 'kg' }],
    ['unit', { unit: 'stone' }],
    ['time', { time: '25:00' }],
    ['measuredOn', { measuredOn: '2026-03-15' }],
  ])('refuses the %s when 20,000 g is corrected by %j', (field, changes) => {
    const entry = aWeightEntry({ value: 20_000, unit: 'g' });

    expect(refusedFields(() => entry.correct(changes, TODAY))).toEqual([field]);
  });
});
