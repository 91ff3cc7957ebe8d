import { instance, when } from 'ts-mockito';
import type { ImportRepository } from '#domain/imports/import-repository';
import type { UnitOfWork } from '#domain/kernel/unit-of-work';
import { fixedClock, mockPort } from './mocks.js';

/** The ports that every step of an import's worker has, with `run` stored. */
export function workerPorts(run, now?) {
  const imports = mockPort<ImportRepository>();
  const unitOfWork = mockPort<UnitOfWork>();
  when(imports.find(run.id)).thenResolve(run);
  return {
    imports,
    unitOfWork,
    ports: [instance(imports), instance(unitOfWork), fixedClock(now)],
    turn: { accountId: run.accountId, importId: run.id, turn: 1 },
  };
}
