import { MEMBER_ROLES, ROLES, SHARE_ROLES } from '#domain/access/role';
import * as is from '../fields/kinds.js';

export const role = is.oneOf('Role', ROLES);
export const memberRole = is.oneOf('MemberRole', MEMBER_ROLES);
export const shareRole = is.oneOf('ShareRole', SHARE_ROLES);
