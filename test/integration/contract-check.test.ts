import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { breakingChanges } from '../../tools/checks/contract-changes/breaking-changes.js';
import { document } from '../support/contract.js';

const ANIMAL = '/api/v1/animals/{animalId}';
const ANIMALS = '/api/v1/accounts/{accountId}/animals';

function changed(change) {
  const copy = JSON.parse(JSON.stringify(document));
  change({ paths: copy.paths, ...copy.components.schemas });
  return copy;
}

const BREAKING = {
  [`DELETE ${ANIMAL} is gone`]: ({ paths }) => delete paths[ANIMAL].delete,
  [`GET ${ANIMAL} is no longer called getAnimal`]: ({ paths }) =>
    (paths[ANIMAL].get.operationId = 'readAnimal'),
  'Animal.breed is gone': ({ Animal }) => delete Animal.properties.breed,
  'CreateAnimalRequest.breed is gone': ({ CreateAnimalRequest }) =>
    delete CreateAnimalRequest.properties.breed,
  'Species has lost the value dog': ({ Species }) => Species.enum.shift(),
  'AgendaKind has lost the value dose': ({ AgendaKind }) =>
    (AgendaKind.enum = AgendaKind.enum.filter((kind) => kind !== 'dose')),
  [`GET ${ANIMAL}: the 401 has lost the code auth.token_missing`]: ({ paths }) =>
    paths[ANIMAL].get.responses[401]['x-error-codes'].shift(),
  [`GET ${ANIMAL}: the 200 has lost the header ETag`]: ({ paths }) =>
    delete paths[ANIMAL].get.responses[200].headers.ETag,
  [`POST ${ANIMALS}: the 201 is gone`]: ({ paths }) => delete paths[ANIMALS].post.responses[201],
  [`POST ${ANIMALS}: the body now requires breed`]: ({ CreateAnimalRequest }) =>
    CreateAnimalRequest.required.push('breed'),
  [`GET ${ANIMAL} now requires the query parameter view`]: ({ paths }) =>
    paths[ANIMAL].get.parameters.push({ name: 'view', in: 'query', required: true }),
  'POST /api/v1/auth/login now needs a token': ({ paths }) =>
    paths['/api/v1/auth/login'].post.security.push({ bearer: [] }),
  'Weight.grams may now be string': ({ Weight }) => (Weight.properties.grams.type = 'string'),
  'Animal.id may now be null': ({ Animal }) => (Animal.properties.id.type = ['string', 'null']),
  'Animal.nicknames[] may now be number': ({ Animal }) =>
    (Animal.properties.nicknames.items.type = 'number'),
  [`GET ${ANIMAL}: the 200 may now leave out id`]: ({ Animal }) => Animal.required.shift(),
  'UpdateAnimalRequest.breed may no longer be null': ({ UpdateAnimalRequest }) =>
    (UpdateAnimalRequest.properties.breed.type = 'string'),
  'ChangePage.items[] may no longer hold AccountChange': ({ Change }) => Change.oneOf.shift(),
  'FieldChange.to may now be {"type":"object"}': ({ FieldChange }) =>
    FieldChange.properties.to.anyOf.push({ type: 'object' }),
  'RegisterRequest.name has a stricter maxLength': ({ RegisterRequest }) =>
    RegisterRequest.properties.name.maxLength--,
};

const HARMLESS = {
  'a route': ({ paths }) => (paths['/api/v1/pets'] = paths[ANIMALS]),
  'a field in an answer': ({ Animal }) => {
    Animal.properties.insurer = { type: 'string' };
    Animal.required.push('insurer');
  },
  'an optional field in a request': ({ CreateAnimalRequest }) =>
    (CreateAnimalRequest.properties.insurer = { type: 'string' }),
  'an optional parameter': ({ paths }) =>
    paths[ANIMAL].get.parameters.push({ name: 'view', in: 'query' }),
  'an enum value': ({ Species }) => Species.enum.push('horse'),
  'an error code': ({ paths }) => paths[ANIMAL].get.responses[404]['x-error-codes'].push('new'),
  'room in a limit': ({ RegisterRequest }) => RegisterRequest.properties.name.maxLength++,
};

it.each(Object.entries(BREAKING))('finds that %s', (message, change) => {
  expect(breakingChanges(document, changed(change))).toContain(message);
});

it.each(Object.entries(HARMLESS))('lets the contract gain %s', (_what, change) => {
  expect(breakingChanges(document, changed(change))).toEqual([]);
});

it('refuses a schema that it cannot judge', () => {
  const next = changed(({ Animal }) => (Animal.properties.id = { allOf: [] }));

  expect(() => breakingChanges(document, next)).toThrow('cannot compare "allOf"');
});

it('fails as a command, and names the change', () => {
  const folder = mkdtempSync(join(tmpdir(), 'petfolio-contract-'));
  const file = join(folder, 'next.json');
  writeFileSync(file, JSON.stringify(changed(BREAKING['Animal.breed is gone'])));

  const { status, stderr } = spawnSync(
    process.execPath,
    ['tools/checks/contract.js', 'openapi.json', file],
    { cwd: join(__dirname, '../..'), encoding: 'utf8' },
  );
  rmSync(folder, { recursive: true });

  expect(status).toBe(1);
  expect(stderr).toContain('Animal.breed is gone');
});
