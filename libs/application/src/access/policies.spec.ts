import { instance, when } from 'ts-mockito';
import { AccessErrors } from '#domain/access/access-errors';
import { AccountErrors } from '#domain/accounts/account-errors';
import { AnimalErrors } from '#domain/animals/animal-errors';
import { IdentityErrors } from '#domain/identity/identity-errors';
import { failure, success } from '#domain/kernel/result';
import { WeightErrors } from '#domain/weights/weight-errors';
import { mockPort } from '#test/support/mocks';
import { aCaller } from '#test/support/pipeline';
import { systemCaller } from '../context/request-context.js';
import { anyone, onAccount, onAnimal, onRecord, signedIn, systemOnly } from './policies.js';
import type { RightsReadModel } from './rights-read-model.js';

const IN_ACCOUNT = { accountId: 'home', timeZone: 'UTC', role: 'editor' };
const ON_ANIMAL = { kind: 'animal', animalId: 'mabel', ...IN_ACCOUNT };
const onWeight = onRecord('weight', WeightErrors.notFound);

/** Kim is an editor, and nobody else exists. */
function ask(policy, userId = 'kim', animalDeleted = false) {
  const rights = mockPort<RightsReadModel>();
  const toAnimal = { ...IN_ACCOUNT, animalId: 'mabel', animalDeleted };
  when(rights.userExists('kim')).thenResolve(true);
  when(rights.onAccount('kim', 'home')).thenResolve(IN_ACCOUNT);
  when(rights.onAnimal('kim', 'mabel')).thenResolve(toAnimal);
  when(rights.onRecord('kim', 'weight', 'w')).thenResolve(toAnimal);
  const request = { accountId: 'home', animalId: 'mabel', weightId: 'w' };
  return policy.authorize(request, aCaller({ userId }), instance(rights));
}

describe.each([
  ['onAccount', onAccount, { kind: 'account', ...IN_ACCOUNT }, AccountErrors.notFound],
  ['onAnimal', onAnimal, ON_ANIMAL, AnimalErrors.notFound],
  ['onRecord', onWeight, ON_ANIMAL, WeightErrors.notFound],
])('%s', (_name, policyFor, scope, notFound) => {
  it('grants a scope to a role that has the permission', async () => {
    expect(await ask(policyFor('edit'))).toMatchObject(success(scope));
  });

  it('forbids a role that lacks it, and documents that', async () => {
    expect(await ask(policyFor('manage'))).toEqual(failure(AccessErrors.forbidden));
    expect(policyFor('manage').problems).toEqual([notFound, AccessErrors.forbidden]);
    expect(policyFor('read').problems).toEqual([notFound]);
  });

  it('tells a stranger that there is no such thing', async () => {
    expect(await ask(policyFor('read'), 'stranger')).toEqual(failure(notFound));
  });

  it('needs a user', async () => {
    expect(await ask(policyFor('read'), null)).toEqual(failure(IdentityErrors.tokenMissing));
  });
});

it('hides a deleted animal and its records, unless the policy asks for it', async () => {
  expect(await ask(onAnimal('read'), 'kim', true)).toEqual(failure(AnimalErrors.notFound));
  expect(await ask(onWeight('read'), 'kim', true)).toEqual(failure(WeightErrors.notFound));
  expect(await ask(onAnimal('edit', { evenDeleted: true }), 'kim', true)).toMatchObject(
    success(ON_ANIMAL),
  );
});

it.each([
  ['kim', success({ kind: 'user', userId: 'kim' })],
  ['erased', failure(IdentityErrors.tokenInvalid)],
  [null, failure(IdentityErrors.tokenMissing)],
])('signedIn judges the user %s', async (userId, result) => {
  expect(await ask(signedIn, userId)).toEqual(result);
});

it('anyone reaches only what a credential is checked against', async () => {
  expect(await ask(anyone, null)).toEqual(success({ kind: 'credentials' }));
});

it('makes only anyone public', () => {
  const policies = [anyone, signedIn, systemOnly, onAccount('read')];

  expect(policies.filter(({ isPublic }) => isPublic)).toEqual([anyone]);
});

it.each([
  ['background work', systemCaller('job'), success({ kind: 'system' })],
  ['a user', aCaller(), failure(AccessErrors.forbidden)],
])('systemOnly judges %s', async (_who, caller, result) => {
  expect(await systemOnly.authorize({}, caller, instance(mockPort()))).toEqual(result);
});
