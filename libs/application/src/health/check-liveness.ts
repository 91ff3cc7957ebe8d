import { success, type Result } from '#domain/kernel/result';
import { anyone } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Quiet } from '../logging/quiet.js';
import { QueryHandler } from '../mediator/handler.js';
import { Query } from '../mediator/request.js';
import type { HealthDto } from './health-dto.js';

@Allowed(anyone)
@Quiet()
export class CheckLivenessQuery extends Query<HealthDto> {}

/** Reaching the handler is the whole check: a restart would not mend a dependency. */
@QueryHandler(CheckLivenessQuery)
export class CheckLivenessHandler {
  execute(): Promise<Result<HealthDto>> {
    return Promise.resolve(success({ status: 'ok' }));
  }
}
