import { verify } from 'ts-mockito';
import { aRunningImport } from '#test/fakers/imports';
import { workerPorts } from '#test/support/import-worker';
import { EndImportPassHandler } from './end-import-pass.js';

it.each([
  [{}, undefined, 'done'],
  [{}, 'It is no table.', 'failed'],
  [{ strict: true }, undefined, 'running'],
])('with %j and the error %j leaves it %s', async (options, error, status) => {
  const run = aRunningImport(options);
  const { imports, unitOfWork, ports, turn } = workerPorts(run);

  const { value } = await new EndImportPassHandler(...ports).execute({ ...turn, error });

  expect(value).toMatchObject({ status, error: error ?? null });
  verify(imports.dropUpload(run)).times(status === 'running' ? 0 : 1);
  verify(imports.dropWarnings(run)).times(status === 'running' ? 1 : 0);
  verify(unitOfWork.saveChanges()).once();
});
