import type { DependencyState } from '#application/health/dependencies';

/** A server that the service can answer without. Any provider that extends this is reported. */
export abstract class Dependency {
  /** As readiness and the metrics show it. */
  abstract readonly name: string;

  /**
   * From what the adapter knows already, such as its connection or its circuit breaker, so that a
   * stalled server cannot hold up a probe. Null when it is switched off.
   */
  abstract state(): DependencyState | null;
}
