import { aVaccination } from '#test/fakers/care-entities';
import { TODAY } from '#test/fakers/entities';
import { problemFrom, refusedFields } from '#test/support/rules';
import { VaccinationErrors } from './vaccination-errors.js';
import { vaccineOf } from './vaccination.js';

const validFor = { count: 1, unit: 'year' };

it.each([
  [{}, { batchExpiresOn: '2026-01-01' }, null, null],
  [{ validFor }, { vet: 'Riverside' }, '2026-03-14', validFor],
  [{ validFor }, { givenOn: '2024-02-29' }, '2025-02-28', validFor],
  [{ validFor }, { nextDueOn: '2026-06-01' }, '2026-06-01', null],
  [{ validFor }, { nextDueOn: '2026-03-14', validFor }, '2026-03-14', validFor],
  [{ validFor }, { validFor: null }, null, null],
  [{ validFor }, { nextDueOn: null }, null, null],
  [{ nextDueOn: '2026-06-01' }, { validFor }, '2026-03-14', validFor],
  [{ nextDueOn: '2026-06-01' }, { givenOn: '2025-01-01' }, '2026-06-01', null],
])('with %j, changed by %j, is due on %s', (details, changes, nextDueOn, interval) => {
  const vaccination = aVaccination(details);

  vaccination.change(changes, TODAY);

  expect(vaccination.snapshot()).toMatchObject({ nextDueOn, validFor: interval });
});

it.each([
  [{ givenOn: '2026-03-15' }, VaccinationErrors.givenInFuture],
  [{ nextDueOn: '2025-03-14' }, VaccinationErrors.dueTooEarly],
  [{ nextDueOn: '2026-06-01', validFor }, VaccinationErrors.twoDueDates],
])('refuses %j', (details, problem) => {
  expect(problemFrom(() => aVaccination(details))).toEqual(problem);
});

it('may be given today, and can still be changed in a zone where it is yesterday', () => {
  const vaccination = aVaccination({ givenOn: TODAY.value });

  vaccination.change({ vet: 'Riverside' }, TODAY.plus(-1, 'day'));

  expect(vaccination.snapshot().vet).toBe('Riverside');
});

it('takes two spellings for one vaccine', () => {
  expect(vaccineOf({ name: 'Kennel  Cough' })).toBe('kennel cough');
});

it.each([{ name: ' ' }, { batch: ' ' }, { batchExpiresOn: 'soon' }])(
  'names the field in %j',
  (details) => {
    expect(refusedFields(() => aVaccination(details))).toEqual(Object.keys(details));
  },
);
