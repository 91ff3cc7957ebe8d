import { verify } from 'ts-mockito';
import { LEASE_MS } from '#domain/imports/import';
import { aRunningImport } from '#test/fakers/imports';
import { workerPorts } from '#test/support/import-worker';
import { RenewImportHandler } from './renew-import.js';

it('extends the lease, for the worker whose turn it is', async () => {
  const [run, later] = [aRunningImport(), new Date('2026-03-15')];
  const { imports, unitOfWork, ports, turn } = workerPorts(run, later);
  const handler = new RenewImportHandler(...ports);

  expect((await handler.execute(turn)).value.leasedUntil - later).toBe(LEASE_MS);
  verify(unitOfWork.saveChanges()).calledAfter(imports.update(run));
  await expect(handler.execute({ ...turn, turn: 0 })).rejects.toThrow('Another worker');
  await expect(handler.execute({ ...turn, importId: 'gone' })).rejects.toThrow('no such import');
});
