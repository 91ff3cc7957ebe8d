export const DEPENDENCY_STATES = ['up', 'degraded'] as const;
export type DependencyState = (typeof DEPENDENCY_STATES)[number];

/** The servers that the service can answer without. */
export abstract class Dependencies {
  /** By name, for those that are switched on. It asks none of them, so it never waits. */
  abstract states(): Record<string, DependencyState>;
}
