import type { Stamp } from '#domain/kernel/entity';

/** A resource as a client last saw it. One that sent a bare version does not say when it was made. */
export interface Revision {
  readonly version: number;
  readonly createdAtMs?: number;
}

/** The revisions of one resource that a write may be based on. With `any`, it need only exist. */
export interface Precondition {
  readonly resourceId: string;
  readonly revisions: readonly Revision[] | 'any';
}

/** `stamp` is null for a resource that is not there. */
export function isMet({ revisions }: Precondition, stamp: Stamp | null): boolean {
  if (!stamp) return false;
  if (revisions === 'any') return true;
  return revisions.some(
    ({ version, createdAtMs }) =>
      version === stamp.version &&
      (createdAtMs === undefined || createdAtMs === stamp.createdAt.getTime()),
  );
}
