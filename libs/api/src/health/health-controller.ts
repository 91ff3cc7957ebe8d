import { CheckLivenessQuery } from '#application/health/check-liveness';
import { CheckReadinessQuery } from '#application/health/check-readiness';
import { HealthDto, ReadinessDto } from '#application/health/health-dto';
import { Mediator } from '#application/mediator/mediator';
import type { Result } from '#domain/kernel/result';
import { Get, Routes } from '../routing/route.js';

@Routes('Operations')
export class HealthController {
  constructor(private readonly mediator: Mediator) {}

  @Get('/health/live', { summary: 'Whether the process answers', returns: HealthDto })
  checkLiveness(query: CheckLivenessQuery): Promise<Result<HealthDto>> {
    return this.mediator.send(query);
  }

  @Get('/health/ready', { summary: 'Whether it can serve requests', returns: ReadinessDto })
  checkReadiness(query: CheckReadinessQuery): Promise<Result<ReadinessDto>> {
    return this.mediator.send(query);
  }
}
