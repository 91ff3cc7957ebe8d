import type { Result } from '#domain/kernel/result';
import type { Request } from './request.js';

export abstract class Mediator {
  /** Takes the request through the pipeline to its handler. */
  abstract send<T>(request: Request<T>): Promise<Result<T>>;
}
