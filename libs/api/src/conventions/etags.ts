import { hash } from 'node:crypto';
import type { FastifyRequest } from 'fastify';

/**
 * `"<version>-<hash of the body>"`. The hash changes with derived fields too, which is what
 * If-None-Match needs. If-Match looks at the version alone.
 */
export function etagOf(body: string | Uint8Array, version: unknown): string {
  const digest = hash('sha1', body, 'base64url').slice(0, 16);
  return `"${typeof version === 'number' ? version : 0}-${digest}"`;
}

export function isNotModified({ method, headers }: FastifyRequest, etag: string): boolean {
  const known = headers['if-none-match'];
  if (known === undefined || (method !== 'GET' && method !== 'HEAD')) return false;
  return known.trim() === '*' || known.includes(etag);
}

/**
 * The versions that an If-Match accepts, or undefined for any. A weak tag counts, because a proxy
 * that compresses makes tags weak. A tag that is not ours matches nothing.
 */
export function versionsIn(ifMatch: string | undefined): number[] | undefined {
  if (ifMatch === undefined || ifMatch.trim() === '*') return undefined;
  return ifMatch.split(',').flatMap((tag) => {
    const version = /^(?:W\/)?"?(\d+)(?:-[\w-]{16})?"?$/.exec(tag.trim())?.[1];
    return version === undefined ? [] : [Number(version)];
  });
}
