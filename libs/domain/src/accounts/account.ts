import { AccessErrors } from '../access/access-errors.js';
import { permits, type MemberRole } from '../access/role.js';
import { defineEvent } from '../kernel/domain-event.js';
import { Entity } from '../kernel/entity.js';
import { DomainError } from '../kernel/problem.js';
import { checked, oneOf, type Rules } from '../kernel/rule.js';
import { Name } from '../text/name.js';
import { TimeZone } from '../time/time-zone.js';
import { MemberErrors } from './account-errors.js';
import { MemberJoined, MemberRemoved, MemberRoleChanged } from './member-events.js';
import { Member } from './member.js';

export const ACCOUNT_KINDS = ['personal', 'professional'] as const;
export type AccountKind = (typeof ACCOUNT_KINDS)[number];

export const AccountOpened = defineEvent<{ accountId: string }>('account.opened');

export interface AccountDetails {
  name: string;
  kind: AccountKind;
  timeZone: string;
}

export interface AccountState extends AccountDetails {
  id: string;
  members: readonly Member[];
}

const RULES: Rules<AccountDetails> = { name: Name, kind: oneOf(ACCOUNT_KINDS), timeZone: TimeZone };

/** The tenant: a household or a business, with the people who may see its animals. */
export class Account extends Entity<AccountState> {
  static open(
    id: string,
    ownerId: string,
    details: Partial<AccountDetails> & { name: string },
  ): Account {
    const account = new Account({
      id,
      kind: 'personal',
      timeZone: TimeZone.UTC.value,
      ...checked(RULES, details),
      members: [new Member({ id: ownerId, accountId: id, role: 'owner' })],
    });
    account.raise(AccountOpened({ accountId: id }));
    return account;
  }

  get members(): readonly Member[] {
    return this.state.members;
  }

  roleOf(userId: string): MemberRole | null {
    return this.findMember(userId)?.role ?? null;
  }

  change(details: Partial<AccountDetails>): void {
    this.apply(checked(RULES, details));
  }

  admit(userId: string, role: MemberRole): void {
    if (this.findMember(userId)) throw new DomainError(MemberErrors.exists);
    const member = new Member({ id: userId, accountId: this.id, role });
    this.apply({ members: [...this.members, member] });
    this.raise(MemberJoined({ accountId: this.id, userId, role }));
  }

  changeRole(userId: string, role: MemberRole, byUserId: string): void {
    this.assertManagedBy(byUserId);
    const member = this.member(userId);
    if (member.role === role) return;
    this.assertOwnerBesides(member);
    member.takeRole(role);
    this.raise(MemberRoleChanged({ accountId: this.id, userId, role }));
  }

  /** An owner removes anyone, and anyone may leave. */
  removeMember(userId: string, byUserId: string): void {
    if (userId !== byUserId) this.assertManagedBy(byUserId);
    const member = this.member(userId);
    this.assertOwnerBesides(member);
    this.apply({ members: this.members.filter((other) => other !== member) });
    this.raise(MemberRemoved({ accountId: this.id, userId, role: member.role }));
  }

  private findMember(userId: string): Member | undefined {
    return this.members.find((member) => member.userId === userId);
  }

  private member(userId: string): Member {
    const member = this.findMember(userId);
    if (!member) throw new DomainError(MemberErrors.notFound);
    return member;
  }

  private assertManagedBy(userId: string): void {
    const role = this.roleOf(userId);
    if (!role || !permits(role, 'manage')) throw new DomainError(AccessErrors.forbidden);
  }

  private assertOwnerBesides(member: Member): void {
    if (!this.members.some((other) => other !== member && other.role === 'owner')) {
      throw new DomainError(MemberErrors.lastOwner);
    }
  }
}
