import { anId } from '#test/fakers/entities';
import { aTeam, rolesIn } from '#test/fakers/teams';
import { AccessErrors } from '../access/access-errors.js';
import { MemberErrors } from './account-errors.js';
import { MemberJoined, MemberRemoved, MemberRoleChanged } from './member-events.js';

const refusal = (problem) => expect.objectContaining({ problem });

describe("an account's members", () => {
  it('join, change role and go, and each step is an event', () => {
    const { account, accountId, ownerId } = aTeam('viewer');
    const userId = anId();

    account.admit(userId, 'editor');
    account.changeRole(userId, 'owner', ownerId);
    expect(rolesIn(account)[userId]).toBe('owner');
    account.removeMember(userId, ownerId);

    expect(rolesIn(account)).not.toHaveProperty(userId);
    expect(account.pullEvents()).toEqual([
      MemberJoined({ accountId, userId, role: 'editor' }),
      MemberRoleChanged({ accountId, userId, role: 'owner' }),
      MemberRemoved({ accountId, userId, role: 'owner' }),
    ]);
  });

  it('join once', () => {
    const { account, userId } = aTeam('viewer');

    expect(() => account.admit(userId, 'owner')).toThrow(refusal(MemberErrors.exists));
  });

  it('always include an owner', () => {
    const { account, ownerId } = aTeam('editor');
    const lastOwner = refusal(MemberErrors.lastOwner);

    expect(() => account.removeMember(ownerId, ownerId)).toThrow(lastOwner);
    expect(() => account.changeRole(ownerId, 'editor', ownerId)).toThrow(lastOwner);
    account.changeRole(ownerId, 'owner', ownerId);
    expect(account.pullEvents()).toEqual([]);
  });

  it.each(['owner', 'editor', 'viewer'])('may leave, as an %s among others', (role) => {
    const { account, ownerId, userId } = aTeam(role);

    account.removeMember(userId, userId);

    expect(rolesIn(account)).toEqual({ [ownerId]: 'owner' });
  });

  it('are managed by present owners only', () => {
    const { account, ownerId, userId } = aTeam('editor');
    const forbidden = refusal(AccessErrors.forbidden);

    expect(() => account.changeRole(userId, 'owner', userId)).toThrow(forbidden);
    expect(() => account.removeMember(ownerId, userId)).toThrow(forbidden);
    expect(() => account.removeMember(userId, anId())).toThrow(forbidden);
  });

  it('do not include a stranger', () => {
    const { account, ownerId } = aTeam('editor');
    const notFound = refusal(MemberErrors.notFound);

    expect(() => account.changeRole(anId(), 'viewer', ownerId)).toThrow(notFound);
    expect(() => account.removeMember(anId(), ownerId)).toThrow(notFound);
  });
});
