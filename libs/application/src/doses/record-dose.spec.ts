import { anything, capture, instance, verify, when } from 'ts-mockito';
import { failure, success } from '#domain/kernel/result';
import { MedicationErrors } from '#domain/medications/medication-errors';
import { fakeDose } from '#test/fakers/care';
import { aMedication } from '#test/fakers/care-entities';
import { fixedClock, mockPort } from '#test/support/mocks';
import { RecordDoseHandler } from './record-dose.js';

function setUp(medication = aMedication()) {
  const ports = Array.from({ length: 5 }, () => mockPort());
  const [medications, doses, recorded, unitOfWork, context] = ports;
  when(medications.find(medication.id)).thenResolve(medication);
  when(doses.nextId()).thenReturn('new-id');
  when(context.userId()).thenReturn('the-user');
  when(recorded.get(anything())).thenCall((id) => ({ id }));
  const handler = new RecordDoseHandler(...ports.map((port) => instance(port)), fixedClock());
  const record = (fields = {}) =>
    handler.execute({ medicationId: medication.id, ...fakeDose(fields) });
  return { medication, doses, recorded, unitOfWork, record };
}

describe('RecordDoseHandler', () => {
  it("saves the dose in the caller's name", async () => {
    const { doses, unitOfWork, record } = setUp();

    expect(await record()).toEqual(success({ id: 'new-id' }));
    expect(capture(doses.add).last()[0].snapshot().recordedById).toBe('the-user');
    verify(unitOfWork.saveChanges()).calledAfter(doses.add(anything()));
  });

  it.each([
    [{ name: 'Kim' }, 'Kim'],
    [null, 'Someone'],
  ])('says who filled the slot, and when', async (recordedBy, name) => {
    const { medication, recorded, unitOfWork, record } = setUp();
    const earlier = { recordedBy, outcome: 'given', createdAt: '2025-03-15T08:02:00.000Z' };
    when(recorded.inSlot(medication.id, '2025-03-15T08:00')).thenResolve(earlier);

    expect((await record()).problem).toMatchObject({
      code: 'dose.already_recorded',
      message: `${name} recorded this dose as given at 2025-03-15T08:02:00.000Z.`,
    });
    verify(unitOfWork.saveChanges()).never();
  });

  it('looks for no slot when it is given as needed', async () => {
    const { recorded, record } = setUp(aMedication({ asNeeded: true, times: null, every: null }));

    expect(await record({ id: 'chosen' })).toEqual(success({ id: 'chosen' }));
    verify(recorded.inSlot(anything(), anything())).never();
  });

  it('fails for a medication that is not there', async () => {
    expect(await setUp().record({ medicationId: 'gone' })).toEqual(
      failure(MedicationErrors.notFound),
    );
  });
});
