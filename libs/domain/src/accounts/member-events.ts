import type { MemberRole } from '../access/role.js';
import { defineEvent } from '../kernel/domain-event.js';

export interface AboutMember {
  readonly accountId: string;
  readonly userId: string;
  readonly role: MemberRole;
}

export const MemberJoined = defineEvent<AboutMember>('member.joined');
export const MemberRoleChanged = defineEvent<AboutMember>('member.role_changed');
export const MemberRemoved = defineEvent<AboutMember>('member.removed');
