import { InvitationErrors } from '#domain/accounts/account-errors';
import { found, type Result } from '#domain/kernel/result';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { Query } from '../mediator/request.js';
import type { InvitationDto } from './invitation-dto.js';
import { managesInvitation } from './invitation-policies.js';
import { InvitationReadModel } from './invitation-read-model.js';

@Allowed(managesInvitation)
export class GetInvitationQuery extends Query<InvitationDto> {
  @Field(is.id) readonly invitationId!: string;
}

@QueryHandler(GetInvitationQuery)
export class GetInvitationHandler {
  constructor(private readonly invitations: InvitationReadModel) {}

  async execute({ invitationId }: GetInvitationQuery): Promise<Result<InvitationDto>> {
    return found(await this.invitations.get(invitationId), InvitationErrors.notFound);
  }
}
