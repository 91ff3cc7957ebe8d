import { instance, verify, when } from 'ts-mockito';
import { AccessErrors } from '#domain/access/access-errors';
import { DoseErrors } from '#domain/doses/dose-errors';
import type { DoseRepository } from '#domain/doses/dose-repository';
import { failure, success } from '#domain/kernel/result';
import type { UnitOfWork } from '#domain/kernel/unit-of-work';
import { aDose } from '#test/fakers/care-entities';
import { contextInAccount } from '#test/support/callers';
import { mockPort } from '#test/support/mocks';
import { DeleteDoseHandler } from './delete-dose.js';

const dose = aDose();

function undoingAs(userId, stored = dose) {
  const [doses, unitOfWork] = [mockPort<DoseRepository>(), mockPort<UnitOfWork>()];
  when(doses.find(dose.id)).thenResolve(stored);
  const context = contextInAccount(userId, 'the-account', 'carer');
  const handler = new DeleteDoseHandler(instance(doses), instance(unitOfWork), context);
  return { doses, unitOfWork, result: handler.execute({ doseId: dose.id }) };
}

it("removes a carer's own dose", async () => {
  const { doses, unitOfWork, result } = undoingAs('the-user');

  expect(await result).toEqual(success());
  verify(unitOfWork.saveChanges()).calledAfter(doses.remove(dose));
});

it("refuses a carer someone else's", async () => {
  const { unitOfWork, result } = undoingAs('another');

  await expect(result).rejects.toMatchObject({ problem: AccessErrors.forbidden });
  verify(unitOfWork.saveChanges()).never();
});

it('fails when it has just gone', async () => {
  expect(await undoingAs('the-user', null).result).toEqual(failure(DoseErrors.notFound));
});
