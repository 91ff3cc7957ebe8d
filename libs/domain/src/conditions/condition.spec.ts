import { aCondition } from '#test/fakers/care-entities';
import { problemFrom } from '#test/support/rules';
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
