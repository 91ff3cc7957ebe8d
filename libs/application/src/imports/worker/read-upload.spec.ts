import { instance, when } from 'ts-mockito';
import type { ImportRepository } from '#domain/imports/import-repository';
import { success } from '#domain/kernel/result';
import { mockPort } from '#test/support/mocks';
import { ReadUploadHandler } from './read-upload.js';

it('answers with a part of the file, and with null past the last', async () => {
  const [imports, bytes] = [mockPort<ImportRepository>(), Buffer.from('Name')];
  when(imports.uploadPart('known', 0)).thenResolve(bytes);
  const read = (part) =>
    new ReadUploadHandler(instance(imports)).execute({ importId: 'known', part });

  expect([await read(0), await read(1)]).toEqual([success(bytes), success(null)]);
});
