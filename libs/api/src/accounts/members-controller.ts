import { GetMemberQuery } from '#application/accounts/get-member';
import { ListMembersQuery } from '#application/accounts/list-members';
import { MemberDto } from '#application/accounts/member-dto';
import { RemoveMemberCommand } from '#application/accounts/remove-member';
import { UpdateMemberCommand } from '#application/accounts/update-member';
import { Mediator } from '#application/mediator/mediator';
import type { Page } from '#application/paging/page';
import type { Result } from '#domain/kernel/result';
import { pageOf } from '../routing/answers.js';
import { Delete, Get, Patch, Routes } from '../routing/route.js';

@Routes('Teams')
export class MembersController {
  constructor(private readonly mediator: Mediator) {}

  @Get('accounts/:accountId/members', {
    summary: "List an account's members",
    returns: pageOf(MemberDto),
  })
  listMembers(query: ListMembersQuery): Promise<Result<Page<MemberDto>>> {
    return this.mediator.send(query);
  }

  @Get('accounts/:accountId/members/:userId', { summary: 'Read a member', returns: MemberDto })
  getMember(query: GetMemberQuery): Promise<Result<MemberDto>> {
    return this.mediator.send(query);
  }

  @Patch('accounts/:accountId/members/:userId', {
    summary: "Change a member's role",
    description: 'For owners. It holds from their next request.',
    returns: MemberDto,
  })
  updateMember(command: UpdateMemberCommand): Promise<Result<MemberDto>> {
    return this.mediator.send(command);
  }

  @Delete('accounts/:accountId/members/:userId', {
    summary: 'Remove a member, or leave',
    description: 'An owner removes anyone, and anyone but the last owner may leave.',
  })
  removeMember(command: RemoveMemberCommand): Promise<Result<undefined>> {
    return this.mediator.send(command);
  }
}
