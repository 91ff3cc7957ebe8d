import { aVisit } from '#test/fakers/care-entities';
import { refusedFields } from '#test/support/rules';

it('is open until someone completes it, even when its date has passed', () => {
  expect(aVisit({ date: '2020-01-01' }).snapshot()).toMatchObject({ completed: false, time: null });
});

it('needs a reason', () => {
  expect(refusedFields(() => aVisit({ reason: '' }))).toEqual(['reason']);
});
