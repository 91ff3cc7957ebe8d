import { success, type Result } from '#domain/kernel/result';
import { onAccount } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { QueryWith } from '../mediator/request.js';
import { PageFields, type Page } from '../paging/page.js';
import type { MemberDto } from './member-dto.js';
import { MemberReadModel } from './member-read-model.js';

@Allowed(onAccount('read'))
export class ListMembersQuery extends QueryWith(PageFields)<Page<MemberDto>> {
  @Field(is.id) readonly accountId!: string;
}

@QueryHandler(ListMembersQuery)
export class ListMembersHandler {
  constructor(private readonly members: MemberReadModel) {}

  async execute(query: ListMembersQuery): Promise<Result<Page<MemberDto>>> {
    return success(await this.members.list(query));
  }
}
