import { isUtf8 } from 'node:buffer';
import type { FastifyInstance, FastifyReply, FastifyRequest, preParsingHookHandler } from 'fastify';
import { DomainError, invalid } from '#domain/kernel/problem';
import { HttpErrors } from '../problems/http-errors.js';

const JSON_BODY_MAX_BYTES = 100 * 1024;

const DISCARD_MS = 30_000;
const JSON_TYPE = /^application\/(merge-patch\+)?json\s*(;|$)/i;

function parseBody(request: FastifyRequest, bytes: Buffer): unknown {
  if (request.routeOptions.config.endpoint?.upload) return bytes;
  if (bytes.length === 0 || request.is404) return undefined;
  if (!JSON_TYPE.test(request.headers['content-type'] ?? '')) {
    throw new DomainError(HttpErrors.unsupportedMediaType);
  }
  if (!isUtf8(bytes)) throw new DomainError(invalid('body', 'must be encoded as UTF-8'));
  try {
    return JSON.parse(bytes.toString().replace(/^\uFEFF/, ''));
  } catch {
    // The parser's own message quotes the body, which may hold a password.
    throw new DomainError(invalid('body', 'must be valid JSON'));
  }
}

/** Fastify would refuse a malformed type, of which an upload needs none. */
const ignoreContentType: preParsingHookHandler = (request, _reply, payload, done) => {
  request.raw.headers['content-type'] = 'application/octet-stream';
  done(null, payload);
};

/**
 * Lets a client finish sending a body that has been refused. Closing at once would reset the
 * connection, and most clients would then report that and not the answer.
 */
export function discardRestOfBody(reply: FastifyReply): void {
  const { raw } = reply.request;
  reply.removeHeader('connection');
  setTimeout(() => {
    if (!raw.complete) raw.destroy();
  }, DISCARD_MS).unref();
}

/** A body is JSON, except on an upload, where it is bytes whatever it claims to be. */
export function acceptBodies(fastify: FastifyInstance): void {
  fastify.addHook('onRoute', (route) => {
    const upload = route.config?.endpoint?.upload;
    route.bodyLimit = upload?.maxBytes ?? JSON_BODY_MAX_BYTES;
    if (upload) route.preParsing = ignoreContentType;
  });
  fastify.removeAllContentTypeParsers();
  fastify.addContentTypeParser('*', { parseAs: 'buffer' }, (request, bytes: Buffer, done) => {
    let body: unknown;
    try {
      body = parseBody(request, bytes);
    } catch (error) {
      done(error as Error);
      return;
    }
    done(null, body);
  });
}
