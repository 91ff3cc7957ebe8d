import { success, type Result } from '#domain/kernel/result';
import { onAccount } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { QueryWith } from '../mediator/request.js';
import { PageFields, type Page } from '../paging/page.js';
import type { InvitationDto } from './invitation-dto.js';
import { InvitationReadModel } from './invitation-read-model.js';

@Allowed(onAccount('manage'))
export class ListInvitationsQuery extends QueryWith(PageFields)<Page<InvitationDto>> {
  @Field(is.id) readonly accountId!: string;
}

@QueryHandler(ListInvitationsQuery)
export class ListInvitationsHandler {
  constructor(private readonly invitations: InvitationReadModel) {}

  async execute(query: ListInvitationsQuery): Promise<Result<Page<InvitationDto>>> {
    return success(await this.invitations.listUnanswered(query));
  }
}
