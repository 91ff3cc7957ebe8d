import { instance, verify, when } from 'ts-mockito';
import type { KnownAnimals } from '#domain/imports/matching/known-animals';
import { aRunningImport } from '#test/fakers/imports';
import { workerPorts } from '#test/support/import-worker';
import { mockPort } from '#test/support/mocks';
import { DropImportDraftsHandler } from './drop-import-drafts.js';

it('drops drafts, and says whether there were any', async () => {
  const [run, known] = [aRunningImport({ dryRun: true }), mockPort<KnownAnimals>()];
  const { unitOfWork, ports, turn } = workerPorts(run);
  when(known.dropDrafts(run.id)).thenResolve(true);

  const handler = new DropImportDraftsHandler(...ports.toSpliced(1, 0, instance(known)));

  expect(await handler.execute(turn)).toMatchObject({ value: true });
  verify(unitOfWork.saveChanges()).calledAfter(known.dropDrafts(run.id));
});
