import type { Result } from '#domain/kernel/result';
import type { Request, RequestType } from './request.js';

export type Step = (request: Request) => Promise<Result<unknown>>;

/** Something that every request needs, written once. */
export interface Behaviour {
  /** Called once for each type of request, at start. To stay out of its way, return `next`. */
  wrap(type: RequestType, next: Step): Step;
}
