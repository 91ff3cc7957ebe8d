import { failure, success, type Result } from '#domain/kernel/result';
import { StorageErrors } from '#domain/kernel/storage-errors';
import { anyone } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Quiet } from '../logging/quiet.js';
import { QueryHandler } from '../mediator/handler.js';
import { MayFail } from '../mediator/may-fail.js';
import { Query } from '../mediator/request.js';
import { DatabaseProbe } from './database-probe.js';
import { Dependencies } from './dependencies.js';
import type { ReadinessDto } from './health-dto.js';

@Allowed(anyone)
@MayFail(StorageErrors.unavailable)
@Quiet()
export class CheckReadinessQuery extends Query<ReadinessDto> {}

/** Fails for the database alone: without any other server, this instance is still of use. */
@QueryHandler(CheckReadinessQuery)
export class CheckReadinessHandler {
  constructor(
    private readonly database: DatabaseProbe,
    private readonly dependencies: Dependencies,
  ) {}

  async execute(): Promise<Result<ReadinessDto>> {
    if (!(await this.database.isUp())) return failure(StorageErrors.unavailable);
    const others = this.dependencies.states();
    const status = Object.values(others).includes('degraded') ? 'degraded' : 'ok';
    return success({ status, dependencies: { database: 'up', ...others } });
  }
}
