import { instance, when } from 'ts-mockito';
import { success } from '#domain/kernel/result';
import { mockPort } from '#test/support/mocks';
import type { ImportReadModel } from './import-read-model.js';
import { ListImportWarningsHandler } from './list-import-warnings.js';

it("answers with the page of the import's warnings that was asked for", async () => {
  const imports = mockPort<ImportReadModel>();
  const [query, page] = [
    { importId: 'known', limit: 1 },
    { items: [{ row: 2 }], nextCursor: 'c' },
  ];
  when(imports.warnings('known', query)).thenResolve(page);

  expect(await new ListImportWarningsHandler(instance(imports)).execute(query)).toEqual(
    success(page),
  );
});
