import { verify, when } from 'ts-mockito';
import { MAX_STALLS } from '#domain/imports/import';
import { NOW } from '#test/fakers/entities';
import { aQueuedImport } from '#test/fakers/imports';
import { workerPorts } from '#test/support/import-worker';
import { ClaimImportHandler } from './claim-import.js';

it('takes the import that is due, and drops the file of one that is given up', async () => {
  const run = aQueuedImport();
  const { imports, unitOfWork, ports } = workerPorts(run);
  const handler = new ClaimImportHandler(...ports);
  expect(await handler.execute()).toMatchObject({ value: null });

  when(imports.findDue(NOW)).thenResolve(run);
  expect(await handler.execute()).toMatchObject({ value: { status: 'running', turn: 1 } });
  verify(unitOfWork.saveChanges()).calledAfter(imports.update(run));

  for (let turn = 0; turn < MAX_STALLS; turn++) await handler.execute();
  verify(imports.dropUpload(run)).once();
});
