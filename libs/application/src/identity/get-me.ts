import { IdentityErrors } from '#domain/identity/identity-errors';
import { found, type Result } from '#domain/kernel/result';
import { signedIn } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { RequestContext } from '../context/request-context.js';
import { QueryHandler } from '../mediator/handler.js';
import { Query } from '../mediator/request.js';
import type { UserDto } from './user-dto.js';
import { UserReadModel } from './user-read-model.js';

@Allowed(signedIn)
export class GetMeQuery extends Query<UserDto> {}

@QueryHandler(GetMeQuery)
export class GetMeHandler {
  constructor(
    private readonly users: UserReadModel,
    private readonly context: RequestContext,
  ) {}

  async execute(): Promise<Result<UserDto>> {
    return found(await this.users.get(this.context.userId()), IdentityErrors.tokenInvalid);
  }
}
