import { aMedication } from '#test/fakers/care-entities';
import { problemFrom, refusedFields } from '#test/support/rules';
import { MedicationErrors } from './medication-errors.js';

const AS_NEEDED = { asNeeded: true, times: null, every: null };

it('sorts its times and its days', () => {
  const medication = aMedication({ times: ['20:00', '08:00'], every: null, onDays: [10, 9] });

  expect(medication.snapshot()).toMatchObject({ times: ['08:00', '20:00'], onDays: [9, 10] });
});

it('has no slots once it is given as needed', () => {
  const medication = aMedication();

  medication.change(AS_NEEDED);

  expect([medication.snapshot().times, medication.schedule.length]).toEqual([[], 0]);
});

it.each([
  [{ times: [] }, MedicationErrors.noTimes],
  [{ every: null }, MedicationErrors.noRhythm],
  [{ onDays: [1] }, MedicationErrors.twoRhythms],
  [{ endsOn: '2025-04-01', totalDoses: 3 }, MedicationErrors.twoEnds],
  [{ endsOn: '2025-03-13' }, MedicationErrors.endsBeforeStart],
  [{ asNeeded: true, every: null }, MedicationErrors.plannedAndAsNeeded],
  [{ asNeeded: true, times: null }, MedicationErrors.plannedAndAsNeeded],
  [{ ...AS_NEEDED, onDays: [1] }, MedicationErrors.plannedAndAsNeeded],
  [{ ...AS_NEEDED, totalDoses: 3 }, MedicationErrors.plannedAndAsNeeded],
])('refuses %j', (details, problem) => {
  expect(problemFrom(() => aMedication(details))).toEqual(problem);
});

it.each([
  [{ times: ['08:00', '08:00'] }, 'times'],
  [{ every: { count: 0, unit: 'day' } }, 'every.count'],
  [{ totalDoses: 1.5 }, 'totalDoses'],
  [{ totalDoses: 10_001 }, 'totalDoses'],
  [{ every: { count: 1001, unit: 'day' } }, 'every.count'],
  [{ every: null, onDays: [3661] }, 'onDays'],
  [{ name: ' ' }, 'name'],
  [{ dose: ' ' }, 'dose'],
  [{ instructions: ' ' }, 'instructions'],
  [{ startsOn: '2025-02-30' }, 'startsOn'],
])('names the field in %j', (details, field) => {
  expect(refusedFields(() => aMedication(details))).toEqual([field]);
});
