import { problem } from '#domain/kernel/problem';

/** Refusals that belong to HTTP itself and not to a use case. */
export const HttpErrors = {
  noSuchRoute: problem('not-found', 'route.not_found', 'There is no such route.'),
  notHttps: problem('forbidden', 'request.not_https', 'Send requests over HTTPS.'),
  tooLarge: problem('too-large', 'request.too_large', 'The request is too large.'),
  unsupportedMediaType: problem(
    'unsupported',
    'request.unsupported_media_type',
    'Send the body with "Content-Type: application/json".',
  ),
  serverError: problem(
    'fault',
    'server.error',
    'Something went wrong on our side. Quote the request id when you report it.',
  ),
  /** Only the proxy of deploy/nginx.conf gives this one. */
  noInstance: problem('unavailable', 'server.unavailable', 'No instance has answered.'),
} as const;
