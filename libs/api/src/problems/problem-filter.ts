import { Catch, HttpException, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import type { Logger } from '#application/logging/logger';
import type { RequestMeter } from '#application/metrics/request-meter';
import { DomainError, invalid, type Problem } from '#domain/kernel/problem';
import { discardRestOfBody } from '../conventions/bodies.js';
import { HttpErrors } from './http-errors.js';
import { sendProblem } from './problem-details.js';

function problemIn(error: unknown, reply: FastifyReply): Problem | undefined {
  if (error instanceof DomainError) return error.problem;
  if (!(error instanceof HttpException) || error.getStatus() >= 500) return undefined;
  switch (error.getStatus()) {
    case 404:
      return HttpErrors.noSuchRoute;
    case 413: {
      const { bodyLimit } = reply.request.routeOptions;
      return { ...HttpErrors.tooLarge, message: `The body may have at most ${bodyLimit} bytes.` };
    }
    case 415:
      return HttpErrors.unsupportedMediaType;
    default:
      return invalid('request', 'is not well-formed HTTP');
  }
}

/** Turns what is refused outside the pipeline, the framework's own errors too, into a problem. */
@Catch()
export class ProblemFilter implements ExceptionFilter {
  constructor(
    private readonly logger: Logger,
    private readonly meter: RequestMeter,
  ) {}

  catch(error: unknown, host: ArgumentsHost): void {
    const reply = host.switchToHttp().getResponse<FastifyReply>();
    const { id: requestId, userId, routeOptions } = reply.request;
    const name = routeOptions.config.endpoint?.request.name ?? 'HTTP request';

    const problem = problemIn(error, reply);
    if (problem) {
      this.meter.count({ use_case: name, outcome: problem.code });
      this.logger.info({ requestId, userId, outcome: problem.code }, name);
      if (problem.code === HttpErrors.tooLarge.code) discardRestOfBody(reply);
      sendProblem(reply, problem);
    } else {
      this.logger.error({ requestId, error }, `${name} was answered with 500`);
      sendProblem(reply, HttpErrors.serverError);
    }
  }
}
