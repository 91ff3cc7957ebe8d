import { hash } from 'node:crypto';
import type { FastifyRequest } from 'fastify';
import type { Precondition } from '#application/context/precondition';

/** Our own tag, or a bare version. A weak one counts: a proxy that compresses makes tags weak. */
const TAG = /^(?:W\/)?"?(\d+)(?:-([\da-z]+)-[\w-]{16})?"?$/;

/** What a stored resource shows of itself. Other answers have neither. */
export interface Stamped {
  readonly version?: number;
  readonly createdAt?: string;
}

/**
 * `"<version>-<creation>-<hash of the body>"`. If-Match reads the first two: one that was deleted
 * and made again starts at version 1 again. If-None-Match also needs the hash, for derived fields.
 */
export function etagOf(body: string | Uint8Array, { version = 0, createdAt }: Stamped): string {
  const creation = createdAt === undefined ? '0' : Date.parse(createdAt).toString(36);
  return `"${version}-${creation}-${hash('sha1', body, 'base64url').slice(0, 16)}"`;
}

export function isNotModified({ method, headers }: FastifyRequest, etag: string): boolean {
  const known = headers['if-none-match'];
  if (known === undefined || (method !== 'GET' && method !== 'HEAD')) return false;
  return known.trim() === '*' || known.includes(etag);
}

/** What an If-Match accepts. A tag that is not ours matches nothing. */
export function revisionsIn(ifMatch: string): Precondition['revisions'] {
  if (ifMatch.trim() === '*') return 'any';
  return ifMatch.split(',').flatMap((tag) => {
    const [, version, creation] = TAG.exec(tag.trim()) ?? [];
    if (version === undefined) return [];
    return { version: Number(version), createdAtMs: creation ? parseInt(creation, 36) : undefined };
  });
}
