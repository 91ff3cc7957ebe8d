import { Injectable } from '@nestjs/common';
import { Logger } from '#application/logging/logger';
import { RequestLog, type FinishedRequest } from '#application/logging/request-log';
import { outcomeOf } from '#application/mediator/outcome';
import { Implements } from '#application/wiring/implements';

/** No response is sent with it, but it is what operators search for when clients hang up. */
const CLIENT_CLOSED_REQUEST = 499;

@Injectable()
@Implements(RequestLog)
export class RequestLines implements RequestLog {
  constructor(private readonly logger: Logger) {}

  write({ name, caller, result, error, durationMs, level }: FinishedRequest): void {
    const problem = result?.ok === false ? result.problem : undefined;
    const line = {
      requestId: caller.requestId,
      traceId: caller.traceparent?.split('-')[1],
      userId: caller.userId,
      outcome: result ? outcomeOf(result) : 'error',
      status: problem?.kind === 'cancelled' ? CLIENT_CLOSED_REQUEST : undefined,
      durationMs: Math.round(durationMs * 10) / 10,
    };
    this.logger[level](result ? line : { ...line, error }, name);
  }
}
