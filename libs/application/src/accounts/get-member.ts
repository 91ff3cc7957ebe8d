import { MemberErrors } from '#domain/accounts/account-errors';
import { found, type Result } from '#domain/kernel/result';
import { onAccount } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { QueryHandler } from '../mediator/handler.js';
import { MayFail } from '../mediator/may-fail.js';
import { QueryWith } from '../mediator/request.js';
import type { MemberDto } from './member-dto.js';
import { MemberKey } from './member-fields.js';
import { MemberReadModel } from './member-read-model.js';

@Allowed(onAccount('read'))
@MayFail(MemberErrors.notFound)
export class GetMemberQuery extends QueryWith(MemberKey)<MemberDto> {}

@QueryHandler(GetMemberQuery)
export class GetMemberHandler {
  constructor(private readonly members: MemberReadModel) {}

  async execute({ userId }: GetMemberQuery): Promise<Result<MemberDto>> {
    return found(await this.members.get(userId), MemberErrors.notFound);
  }
}
