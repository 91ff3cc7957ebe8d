import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { signUp } from './people.js';

/**
 * Each file in test/fixtures exports `ids`, which makes a real resource for each path parameter
 * of its feature, and may export `inputs`, for operations that need more than their example.
 */
const FIXTURES = join(__dirname, '../fixtures');
const fixtures = readdirSync(FIXTURES).map((file) => jest.requireActual(join(FIXTURES, file)));
const ids = Object.assign({}, ...fixtures.map((fixture) => fixture.ids));
const inputs = Object.assign({}, ...fixtures.map((fixture) => fixture.inputs));

/** A fixture may also export `leastRoles`: its exceptions to the rules of roles.test.ts. */
export const leastRoles = Object.assign({}, ...fixtures.map((fixture) => fixture.leastRoles));

/** The name of every kind of id that a world can make. */
export const ID_NAMES = Object.keys(ids);

export function exampleOf(operation) {
  const inQuery = operation.parameters.filter((p) => p.in === 'query' && p.example !== undefined);
  return {
    ...Object.fromEntries(inQuery.map(({ name, example }) => [name, example])),
    ...operation.requestBody?.content['application/json']?.example,
  };
}

/** One owner's account, filled on demand with whatever an operation needs. */
export async function createWorld(owner?) {
  const made = new Map();
  const world = {
    owner: owner ?? (await signUp()),

    id(name) {
      if (!ids[name]) throw new Error(`No file in test/fixtures makes a "${name}".`);
      if (!made.has(name)) made.set(name, ids[name](world));
      return made.get(name);
    },

    /** What the owner would send to succeed: real ids, and the document's own example. */
    async inputFor(operation) {
      const input = exampleOf(operation);
      for (const name of operation.namesIn('path')) input[name] = await world.id(name);
      return { ...input, ...(await inputs[operation.operationId]?.(world)) };
    },
  };
  return world;
}
