import type { Result } from '#domain/kernel/result';

export abstract class QueryCache {
  /**
   * Keeps successes for a minute. Callers that miss together share one `compute`. A value must be
   * plain JSON, and whoever gets it must not change it.
   */
  abstract through(key: string, compute: () => Promise<Result<unknown>>): Promise<Result<unknown>>;
}
