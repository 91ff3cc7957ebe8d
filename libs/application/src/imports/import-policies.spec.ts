import { instance, when } from 'ts-mockito';
import { AccessErrors } from '#domain/access/access-errors';
import { ImportErrors } from '#domain/imports/import-errors';
import { failure, success } from '#domain/kernel/result';
import { mockPort } from '#test/support/mocks';
import type { RightsReadModel } from '../access/rights-read-model.js';
import { asUploader, readsImport } from './import-policies.js';

it("confines the worker to the uploader's account, while they may edit it", async () => {
  const rights = mockPort<RightsReadModel>();
  when(rights.onAccount('kim', 'own')).thenResolve({ accountId: 'own', role: 'editor' });
  when(rights.onAccount('demoted', 'own')).thenResolve({ accountId: 'own', role: 'viewer' });
  const ask = (userId, isSystem) =>
    asUploader.authorize({ accountId: 'own' }, { userId, isSystem }, instance(rights));

  expect(await ask('kim', true)).toMatchObject({ value: { kind: 'account', accountId: 'own' } });
  expect(await ask('kim', false)).toEqual(failure(AccessErrors.forbidden));
  expect(await ask('demoted', true)).toEqual(failure(AccessErrors.forbidden));
});

it.each([
  ['kim', success({ kind: 'account', accountId: 'own', role: 'viewer' })],
  ['stranger', failure(ImportErrors.notFound)],
])('lets only a member read an import: %s', async (userId, expected) => {
  const rights = mockPort<RightsReadModel>();
  when(rights.onImport('kim', 'run')).thenResolve({ accountId: 'own', role: 'viewer' });

  expect(await readsImport.authorize({ importId: 'run' }, { userId }, instance(rights))).toEqual(
    expected,
  );
});
