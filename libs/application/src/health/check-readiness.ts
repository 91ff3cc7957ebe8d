import { QueryHandler } from '@nestjs/cqrs';
import { failure, success, type Result } from '#domain/kernel/result';
import { StorageErrors } from '#domain/kernel/storage-errors';
import { anyone } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Quiet } from '../logging/logging-behaviour.js';
import { Query } from '../mediator/request.js';
import { DatabaseProbe } from './database-probe.js';
import type { HealthDto } from './health-dto.js';

@Allowed(anyone)
@Quiet()
export class CheckReadinessQuery extends Query<HealthDto> {}

@QueryHandler(CheckReadinessQuery)
export class CheckReadinessHandler {
  constructor(private readonly database: DatabaseProbe) {}

  async execute(): Promise<Result<HealthDto>> {
    if (!(await this.database.isUp())) return failure(StorageErrors.unavailable);
    return success({ status: 'ok' });
  }
}
