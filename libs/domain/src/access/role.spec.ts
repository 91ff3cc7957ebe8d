import { permits, ROLES } from './role.js';

describe('permits', () => {
  it.each([
    ['read', ['owner', 'editor', 'viewer', 'carer']],
    ['record', ['owner', 'editor', 'carer']],
    ['edit', ['owner', 'editor']],
    ['manage', ['owner']],
  ])('gives %s to %j', (permission, roles) => {
    expect(ROLES.filter((role) => permits(role, permission))).toEqual(roles);
  });
});
