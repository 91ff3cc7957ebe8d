const faking = (defaults) => (details) => ({ ...defaults, ...details });

export const DAILY = { count: 1, unit: 'day' };

export const fakeCareNote = faking({ topic: 'diet', text: 'Two small meals.' });
export const fakeCondition = faking({ kind: 'allergy', name: 'Chicken' });
export const fakeVaccination = faking({ name: 'Rabies', givenOn: '2025-03-14' });
export const fakeVisit = faking({ date: '2025-04-02', reason: 'Check-up' });
export const fakeRoutine = faking({ title: 'Breakfast', time: '07:30' });
export const fakeDose = faking({ date: '2025-03-15', time: '08:00', outcome: 'given' });
export const fakeMedication = faking({
  name: 'Tablets',
  dose: '5 mg',
  startsOn: '2025-03-14',
  times: ['08:00'],
  every: DAILY,
});
