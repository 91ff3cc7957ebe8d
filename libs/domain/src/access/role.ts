export const MEMBER_ROLES = ['owner', 'editor', 'viewer'] as const;
export type MemberRole = (typeof MEMBER_ROLES)[number];

export const SHARE_ROLES = ['viewer', 'carer'] as const;
export type ShareRole = (typeof SHARE_ROLES)[number];

/** A carer is not a member: the role comes with one shared animal. */
export const ROLES = [...MEMBER_ROLES, 'carer'] as const;
export type Role = (typeof ROLES)[number];

/** `record` is noting a weight or a dose; `manage` is deciding who has access. */
export type Permission = 'read' | 'record' | 'edit' | 'manage';

const PERMISSIONS: Readonly<Record<Role, readonly Permission[]>> = {
  owner: ['read', 'record', 'edit', 'manage'],
  editor: ['read', 'record', 'edit'],
  carer: ['read', 'record'],
  viewer: ['read'],
};

export function permits(role: Role, permission: Permission): boolean {
  return PERMISSIONS[role].includes(permission);
}

const STRONGEST_FIRST: readonly Role[] = ['owner', 'editor', 'carer', 'viewer'];

export function strongest(roles: readonly (Role | null)[]): Role | null {
  return STRONGEST_FIRST.find((role) => roles.includes(role)) ?? null;
}
