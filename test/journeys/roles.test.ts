import { operations } from '../support/contract.js';
import { ok } from '../support/client.js';
import { sharedService, signUp } from '../support/people.js';
import { addSitter, inHours } from '../support/sharing.js';
import { query } from '../support/storage.js';
import { addMember } from '../support/teams.js';
import { createWorld, leastRoles } from '../support/world.js';

/** Each may do all that those before it may. */
const ROLES = ['viewer', 'editor', 'owner'];

/** Those with a share of the animal that the routes name, and no place in its account. */
const SITTERS = {
  'shared viewer': { role: 'viewer' },
  carer: { endsAt: inHours(24) },
  'early carer': { startsAt: inHours(24) },
  'expired carer': { endsAt: inHours(24) },
  'revoked carer': {},
};
const EVERYONE = [...ROLES, ...Object.keys(SITTERS)];
const OPEN_TO_CARERS = ['recordWeight', 'recordDose'];
const OF_THE_ACCOUNT = /^\/api\/v1\/(accounts|invitations|imports|shares|transfers)\//;

/**
 * The least role for a route: the first rule that fits, unless a file in test/fixtures names the
 * operation in its `leastRoles`.
 */
const RULES = [
  [/\/(invitations|shares|transfers)\b/, 'owner'],
  [/^GET /, 'viewer'],
  [/ \/accounts\/\{accountId\}\/(animals|imports)$/, 'editor'],
  [/ \/accounts\//, 'owner'],
  // An animal, or one of its records.
  [/./, 'editor'],
];

function leastRoleFor({ operationId, method, path }) {
  const route = `${method} ${path.replace('/api/v1', '')}`;
  return leastRoles[operationId] ?? RULES.find(([pattern]) => pattern.test(route))?.[1];
}

// A route with no id in its path is about the caller, whatever their roles.
const routes = operations.filter((operation) => operation.namesIn('path').length > 0);
let people;
let sharedWorld;

async function shareWith({ owner, id }, sitter) {
  const { share } = await addSitter(owner, await id('animalId'), SITTERS[sitter], people[sitter]);
  if (sitter === 'revoked carer') await ok(owner.api.revokeShare({ shareId: share.id }));
  if (sitter === 'expired carer') {
    const sql = 'UPDATE shares SET endsAt = ? WHERE id = ?';
    await query(sharedService().env, sql, [inHours(-1), share.id]);
  }
}

/** An account that another user owns, with one person for each of these roles or shares. */
async function worldWith(roles) {
  const world = await createWorld();
  for (const role of roles) {
    await (role in SITTERS ? shareWith(world, role) : addMember(world.owner, role, people[role]));
  }
  return world;
}

/** A request that is to be refused changes nothing, so it needs no world of its own. */
async function outcomeOf(operation, role, expected) {
  const changes = operation.method !== 'GET' && expected === 'allowed';
  const world = changes ? await worldWith([role]) : sharedWorld;
  const input = await world.inputFor(operation);
  const { status, body } = await people[role].api[operation.operationId](input);
  if (status === 404) return 'hidden';
  return status < 300 ? 'allowed' : `${status} ${body.code}`;
}

function expectedOf({ operationId, path }, least, role) {
  const allowedIf = (may) => (may ? 'allowed' : '403 access.forbidden');
  if (ROLES.includes(role)) return allowedIf(ROLES.indexOf(role) >= ROLES.indexOf(least));
  if (OF_THE_ACCOUNT.test(path) || !['shared viewer', 'carer'].includes(role)) return 'hidden';
  return allowedIf(
    least === 'viewer' || (role === 'carer' && OPEN_TO_CARERS.includes(operationId)),
  );
}

beforeAll(async () => {
  people = Object.fromEntries(
    await Promise.all(EVERYONE.map(async (role) => [role, await signUp()])),
  );
  sharedWorld = await worldWith(EVERYONE);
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

    for (const role of EVERYONE) {
      expected[role] = expectedOf(operation, least, role);
      outcomes[role] = await outcomeOf(operation, role, expected[role]);
    }

    expect(outcomes).toEqual(expected);
  },
);
