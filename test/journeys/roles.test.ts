import { operations } from '../support/contract.js';
import { signUp } from '../support/people.js';
import { addMember } from '../support/teams.js';
import { createWorld, leastRoles } from '../support/world.js';

/** Each may do all that those before it may. */
const ROLES = ['viewer', 'editor', 'owner'];

/**
 * The least role for a route: the first rule that fits, unless a file in test/fixtures names the
 * operation in its `leastRoles`. A route that neither covers fails its test.
 */
const RULES = [
  [/\/(invitations|shares|transfers)\b/, 'owner'],
  [/^GET /, 'viewer'],
  [/ \/accounts\/\{accountId\}\/(animals|imports)$/, 'editor'],
  // An animal, or one of its records.
  [/ \/(?!accounts\/)/, 'editor'],
];

function leastRoleFor({ operationId, method, path }) {
  const route = `${method} ${path.replace('/api/v1', '')}`;
  return leastRoles[operationId] ?? RULES.find(([pattern]) => pattern.test(route))?.[1];
}

// A route with no id in its path is about the caller, whatever their roles.
const routes = operations.filter((operation) => operation.namesIn('path').length > 0);
let people;
let worldToRead;

/** An account that another user owns, joined by one person for each of these roles. */
async function worldWith(roles) {
  const world = await createWorld();
  for (const role of roles) await addMember(world.owner, role, people[role]);
  return world;
}

async function outcomeOf(operation, role) {
  const world = operation.method === 'GET' ? worldToRead : await worldWith([role]);
  const input = await world.inputFor(operation);
  const { status, body } = await people[role].api[operation.operationId](input);
  return status < 300 ? 'allowed' : `${status} ${body.code}`;
}

beforeAll(async () => {
  people = Object.fromEntries(await Promise.all(ROLES.map(async (role) => [role, await signUp()])));
  worldToRead = await worldWith(ROLES);
});

it('has no exception for a route that does not exist', () => {
  const names = routes.map(({ operationId }) => operationId);

  expect(Object.keys(leastRoles).filter((name) => !names.includes(name))).toEqual([]);
});

it.each(routes.map((route) => [route.operationId, leastRoleFor(route), route]))(
  '%s takes the role %s',
  async (_name, least, operation) => {
    expect(ROLES).toContain(least);
    const [outcomes, expected] = [{}, {}];

    for (const [rank, role] of ROLES.entries()) {
      outcomes[role] = await outcomeOf(operation, role);
      expected[role] = rank >= ROLES.indexOf(least) ? 'allowed' : '403 access.forbidden';
    }

    expect(outcomes).toEqual(expected);
  },
);
