import { AcceptInvitationCommand } from '#application/accounts/accept-invitation';
import { CreateInvitationCommand } from '#application/accounts/create-invitation';
import { GetInvitationQuery } from '#application/accounts/get-invitation';
import { InvitationDto, NewInvitationDto } from '#application/accounts/invitation-dto';
import { ListInvitationsQuery } from '#application/accounts/list-invitations';
import { MemberDto } from '#application/accounts/member-dto';
import { RevokeInvitationCommand } from '#application/accounts/revoke-invitation';
import { Mediator } from '#application/mediator/mediator';
import type { Page } from '#application/paging/page';
import type { Result } from '#domain/kernel/result';
import { pageOf } from '../routing/answers.js';
import { Delete, Get, Post, Routes } from '../routing/route.js';

@Routes('Teams')
export class InvitationsController {
  constructor(private readonly mediator: Mediator) {}

  @Post('accounts/:accountId/invitations', {
    summary: 'Invite someone to an account',
    description:
      'For owners. It mails a link to `APP_URL/invitations/accept?token=…`, which works once, for ' +
      '7 days. Inviting the same email again sends a new link, and revokes the earlier one.',
    returns: NewInvitationDto,
    location: 'invitations/{id}',
  })
  createInvitation(command: CreateInvitationCommand): Promise<Result<NewInvitationDto>> {
    return this.mediator.send(command);
  }

  @Get('accounts/:accountId/invitations', {
    summary: 'List the invitations that have not been accepted',
    description: 'For owners. Newest first. One that has expired stays for 30 days.',
    returns: pageOf(InvitationDto),
  })
  listInvitations(query: ListInvitationsQuery): Promise<Result<Page<InvitationDto>>> {
    return this.mediator.send(query);
  }

  @Post('invitations/accept', {
    summary: 'Accept an invitation',
    description:
      'For the signed-in user with the invited email, verified or not, while its sender is an owner.',
    returns: MemberDto,
  })
  acceptInvitation(command: AcceptInvitationCommand): Promise<Result<MemberDto>> {
    return this.mediator.send(command);
  }

  @Get('invitations/:invitationId', { summary: 'Read an invitation', returns: InvitationDto })
  getInvitation(query: GetInvitationQuery): Promise<Result<InvitationDto>> {
    return this.mediator.send(query);
  }

  @Delete('invitations/:invitationId', { summary: 'Revoke an invitation' })
  revokeInvitation(command: RevokeInvitationCommand): Promise<Result<undefined>> {
    return this.mediator.send(command);
  }
}
