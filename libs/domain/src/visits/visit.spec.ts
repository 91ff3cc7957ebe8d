import { aVisit } from '#test/fakers/care-entities';
import { refusedFields } from '#test/support/rules';

it('is open until someone completes it, even when its date has passed', () => {
  expect(aVisit({ date: '2020-01-01' }).snapshot()).toMatchObject({ completed: false, time: null });
});

it('needs a reason', () => {
  expect(refusedFields(() => aVisit({ reason: '' }))).toEqual(['reason']);
});

it.each([{ time: '25:00' }, { vet: ' ' }, { notes: ' ' }])('names the field in %j', (details) => {
  expect(refusedFields(() => aVisit(details))).toEqual(Object.keys(details));
});
