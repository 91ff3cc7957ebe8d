import type { MemberRole } from '../access/role.js';
import { Entity } from '../kernel/entity.js';

export interface MemberState {
  /** The user's id: within its account, a member needs no other. */
  id: string;
  accountId: string;
  role: MemberRole;
}

/** Part of its account, which guards the rules that span members. Change it only through that. */
export class Member extends Entity<MemberState> {
  get userId(): string {
    return this.state.id;
  }

  get role(): MemberRole {
    return this.state.role;
  }

  takeRole(role: MemberRole): void {
    this.apply({ role });
  }
}
