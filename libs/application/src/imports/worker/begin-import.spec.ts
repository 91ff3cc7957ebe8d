import { verify } from 'ts-mockito';
import { NOW } from '#test/fakers/entities';
import { aQueuedImport } from '#test/fakers/imports';
import { workerPorts } from '#test/support/import-worker';
import { BeginImportHandler } from './begin-import.js';

it('saves what the survey found', async () => {
  const run = aQueuedImport();
  run.claim(NOW);
  const { unitOfWork, ports, turn } = workerPorts(run);
  const findings = { rowsTotal: 3, columns: { species: 'Type' }, ignoredColumns: ['Zip'] };

  const { value } = await new BeginImportHandler(...ports).execute({ ...turn, findings });

  expect(value).toMatchObject({ ...findings, phase: 'storing' });
  verify(unitOfWork.saveChanges()).once();
});
