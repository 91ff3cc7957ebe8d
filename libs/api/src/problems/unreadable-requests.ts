import type { Socket } from 'node:net';
import type { FastifyReply } from 'fastify';
import { invalid } from '#domain/kernel/problem';
import { SECURITY_HEADERS } from '../conventions/security.js';
import { HttpErrors } from './http-errors.js';
import { PROBLEM_TYPE, problemDocument, sendProblem } from './problem-details.js';

export function refuseBadUrl(_error: Error, _request: unknown, reply: FastifyReply): void {
  sendProblem(reply.headers(SECURITY_HEADERS), invalid('url', 'is not well-formed'));
}

/** For bytes that Node could not parse into a request, so that there is only a socket to answer. */
export function refuseBadHttp(
  error: NodeJS.ErrnoException,
  socket: Socket,
  requestId: string,
): void {
  if (error.code === 'ECONNRESET' || !socket.writable) {
    socket.destroy();
    return;
  }
  const document =
    error.code === 'HPE_HEADER_OVERFLOW'
      ? problemDocument(431, HttpErrors.tooLarge, requestId)
      : problemDocument(400, invalid('request', 'is not well-formed HTTP'), requestId);
  const body = JSON.stringify(document);
  const head = [
    `HTTP/1.1 ${document.status} ${document.title}`,
    `Content-Type: ${PROBLEM_TYPE}`,
    `Content-Length: ${Buffer.byteLength(body)}`,
    `X-Request-Id: ${requestId}`,
    'Connection: close',
  ];
  socket.end(`${head.join('\r\n')}\r\n\r\n${body}`, () => socket.destroy());
}
