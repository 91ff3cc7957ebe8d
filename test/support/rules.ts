import fc from 'fast-check';
import { DomainError } from '#domain/kernel/problem';

/** The problem that `work` is refused with. */
export function problemFrom(work: () => unknown) {
  try {
    work();
  } catch (error) {
    if (error instanceof DomainError) return error.problem;
    throw error;
  }
  throw new Error('Expected a refusal, but there was none.');
}

export const refusedFields = (work: () => unknown) => Object.keys(problemFrom(work).errors);

/** Checks a property on the same 200 values at each run. */
export function forAll(arbitrary, check): void {
  fc.assert(
    fc.property(arbitrary, (value) => void check(value)),
    { seed: 1, numRuns: 200 },
  );
}
