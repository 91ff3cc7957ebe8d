import type { Result } from '#domain/kernel/result';

/** What logs, metrics and traces call a result. Where a request threw, they say "error". */
export function outcomeOf(result: Result<unknown>): string {
  return result.ok ? 'ok' : result.problem.code;
}
