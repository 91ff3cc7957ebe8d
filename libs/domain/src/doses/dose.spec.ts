import { aDose, aMedication } from '#test/fakers/care-entities';
import { problemFrom, refusedFields } from '#test/support/rules';
import { AccessErrors } from '../access/access-errors.js';
import { DoseErrors } from './dose-errors.js';

const asNeeded = (terms = {}) =>
  aMedication({ asNeeded: true, times: null, every: null, ...terms });

it('fills a slot, and notes the amount and the person', () => {
  const medication = aMedication();
  const { id: medicationId, accountId, animalId } = medication.snapshot();
  const keys = { accountId, animalId, medicationId };
  const dose = aDose({ outcome: 'skipped' }, medication);

  expect(dose.slot).toBe('2025-03-15T08:00');
  expect(dose.snapshot()).toMatchObject({ amount: '5 mg', recordedById: 'the-user', note: null });
  expect(dose.snapshot()).toMatchObject({ ...keys, outcome: 'skipped' });
  expect(dose.pullEvents()).toMatchObject([
    { type: 'dose.recorded', data: { ...keys, doseId: dose.id } },
  ]);
});

it('fills no slot when it is given as needed', () => {
  expect(aDose({ time: '13:37' }, asNeeded()).slot).toBeNull();
});

it("may be given as needed today, on a course's only day", () => {
  const date = '2026-03-14';

  expect(aDose({ date }, asNeeded({ startsOn: date, endsOn: date })).snapshot().date).toBe(date);
});

it.each([
  [{ time: '08:01' }, aMedication(), DoseErrors.noSuchSlot],
  [{ date: '2025-03-13' }, aMedication(), DoseErrors.noSuchSlot],
  [{}, aMedication({ totalDoses: 1 }), DoseErrors.noSuchSlot],
  [{ date: '2026-03-15' }, asNeeded(), DoseErrors.inFuture],
  [{ date: '2025-03-13' }, asNeeded(), DoseErrors.outsideCourse],
  [{}, asNeeded({ endsOn: '2025-03-14' }), DoseErrors.outsideCourse],
])('refuses %j (%#)', (details, medication, problem) => {
  expect(problemFrom(() => aDose(details, medication))).toEqual(problem);
});

it('is undone by whoever recorded it or may edit, and by no other carer', () => {
  const undoing = (userId, role) => () => aDose().assertUndoableBy(userId, role);

  expect(undoing('the-user', 'carer')).not.toThrow();
  expect(undoing('another', 'editor')).not.toThrow();
  expect(problemFrom(undoing('another', 'carer'))).toEqual(AccessErrors.forbidden);
});

it.each([{ outcome: 'lost' }, { note: ' ' }])('names the field in %j', (details) => {
  expect(refusedFields(() => aDose(details))).toEqual(Object.keys(details));
});
