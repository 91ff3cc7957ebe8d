import type { MemberRole } from '../access/role.js';
import { defineEvent } from '../kernel/domain-event.js';
import { Entity } from '../kernel/entity.js';
import { checked, oneOf, type Rules } from '../kernel/rule.js';
import { Name } from '../text/name.js';
import { TimeZone } from '../time/time-zone.js';

export const ACCOUNT_KINDS = ['personal', 'professional'] as const;
export type AccountKind = (typeof ACCOUNT_KINDS)[number];

export const AccountOpened = defineEvent<{ accountId: string }>('account.opened');

export interface AccountDetails {
  name: string;
  kind: AccountKind;
  timeZone: string;
}

export interface Member {
  readonly userId: string;
  readonly role: MemberRole;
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
      members: [{ userId: ownerId, role: 'owner' }],
    });
    account.raise(AccountOpened({ accountId: id }));
    return account;
  }

  get members(): readonly Member[] {
    return this.state.members;
  }

  change(details: Partial<AccountDetails>): void {
    this.apply(checked(RULES, details));
  }
}
