import { aCondition } from '#test/fakers/care-entities';
import { TODAY } from '#test/fakers/entities';
import { problemFrom, refusedFields } from '#test/support/rules';
import { ConditionErrors } from './condition-errors.js';

it('keeps a start that is known only to the year', () => {
  expect(aCondition({ since: '2019', resolvedOn: '2019-01-01' }).snapshot().since).toBe('2019');
});

it.each([
  [{ since: '2026-04' }, ConditionErrors.beganInFuture],
  [{ resolvedOn: '2026-03-15' }, ConditionErrors.resolvedInFuture],
  [{ since: '2025-02', resolvedOn: '2025-01-31' }, ConditionErrors.resolvedTooEarly],
])('refuses %j', (details, problem) => {
  expect(problemFrom(() => aCondition(details))).toEqual(problem);
});

it('may begin and end today, and can still be changed in a zone where it is yesterday', () => {
  const condition = aCondition({ since: TODAY.value, resolvedOn: TODAY.value });

  condition.change({ notes: 'Mild' }, TODAY.plus(-1, 'day'));

  expect(condition.snapshot().notes).toBe('Mild');
});

it('is present from its start until it is resolved', () => {
  expect(aCondition({ since: '2019' }).snapshot()).toMatchObject({
    since: '2019',
    resolvedOn: null,
  });
});

it.each([{ kind: 'mood' }, { name: ' ' }])('names the field in %j', (details) => {
  expect(refusedFields(() => aCondition(details))).toEqual(Object.keys(details));
});
