import { instance, when } from 'ts-mockito';
import { ImportErrors } from '#domain/imports/import-errors';
import { failure, success } from '#domain/kernel/result';
import { mockPort } from '#test/support/mocks';
import { GetImportHandler } from './get-import.js';
import type { ImportReadModel } from './import-read-model.js';

it('answers with the import, or that there is none', async () => {
  const imports = mockPort<ImportReadModel>();
  when(imports.get('known')).thenResolve({ id: 'known' });
  const handler = new GetImportHandler(instance(imports));

  expect(await handler.execute({ importId: 'known' })).toEqual(success({ id: 'known' }));
  expect(await handler.execute({ importId: 'other' })).toEqual(failure(ImportErrors.notFound));
});
