import { Readable } from 'node:stream';
import contentDisposition from 'content-disposition';
import type { FastifyReply } from 'fastify';
import type { Download } from '#application/fields/download';
import type { Result } from '#domain/kernel/result';
import { etagOf, isNotModified, type Stamped } from '../conventions/etags.js';
import { sendProblem } from '../problems/problem-details.js';
import { fullPath, type Endpoint } from './endpoint.js';

type Values = Readonly<Record<string, unknown>>;

// Whatever a file holds, a browser runs none of it and loads nothing for it.
const INERT = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox";

function sendTagged(reply: FastifyReply, body: string | Uint8Array, stamp: Stamped): void {
  const etag = etagOf(body, stamp);
  reply.header('etag', etag);
  if (isNotModified(reply.request, etag))
    reply.status(304).removeHeader('content-disposition').send();
  else reply.send(body);
}

/** The header stays ASCII, which every client reads alike. The true name goes in `filename*`. */
function attachment(fileName: string): string {
  return contentDisposition(fileName, { fallback: fileName.replace(/[^ -~]/gu, '_') });
}

function sendDownload(reply: FastifyReply, download: Download): void {
  const { mediaType, fileName, content } = download;
  reply.type(mediaType).header('content-security-policy', INERT);
  reply.header('x-content-type-options', 'nosniff');
  if (fileName) reply.header('content-disposition', attachment(fileName));
  if (typeof content === 'string' || ArrayBuffer.isView(content))
    sendTagged(reply, content, download);
  else reply.send(Readable.from(content, { objectMode: false }));
}

/** The one place where a result becomes HTTP. */
export function respond(endpoint: Endpoint, result: Result<unknown>, reply: FastifyReply): void {
  if (!result.ok) {
    sendProblem(reply, result.problem);
    return;
  }

  const { answer, status, options } = endpoint;
  const value = result.value as Values;
  // A browser may keep an answer but must ask before it reuses it. A shared cache may not keep it.
  const caching = endpoint.method === 'GET' ? 'private, no-cache' : 'no-store';
  reply.status(status).header('cache-control', caching);
  if (options.location) {
    const filled = options.location.replace(/{(\w+)}/g, (_, name: string) => String(value[name]));
    reply.header('location', fullPath(filled));
  }

  if (answer.kind === 'nothing') reply.send();
  else if (answer.kind === 'download') sendDownload(reply, result.value as Download);
  else if (!endpoint.isTagged) reply.send(value);
  else sendTagged(reply.type('application/json'), JSON.stringify(value), value);
}
