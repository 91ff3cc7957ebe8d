import { Injectable } from '@nestjs/common';
import { RequestContext } from '../context/request-context.js';
import type { Behaviour, Step } from '../mediator/behaviour.js';
import type { RequestType } from '../mediator/request.js';
import { isQuiet } from './quiet.js';
import { RequestLog, type FinishedRequest } from './request-log.js';

export const SLOW_REQUEST_MS = 500;

/** One line for each request, without its payload. */
@Injectable()
export class LoggingBehaviour implements Behaviour {
  constructor(
    private readonly context: RequestContext,
    private readonly log: RequestLog,
  ) {}

  wrap(type: RequestType, next: Step): Step {
    const { name } = type;
    const successLevel = isQuiet(type) ? 'debug' : 'info';

    return async (request) => {
      const caller = this.context.caller();
      const startedAt = performance.now();
      try {
        const result = await next(request);
        const durationMs = performance.now() - startedAt;
        const usual: FinishedRequest['level'] = result.ok ? successLevel : 'info';
        const level = durationMs > SLOW_REQUEST_MS ? 'warn' : usual;
        this.log.write({ name, caller, result, durationMs, level });
        return result;
      } catch (error) {
        const durationMs = performance.now() - startedAt;
        this.log.write({ name, caller, error, durationMs, level: 'error' });
        throw error;
      }
    };
  }
}
