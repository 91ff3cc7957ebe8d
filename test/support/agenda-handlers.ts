import { anything, instance, when } from 'ts-mockito';
import { AgendaPages } from '#application/agenda/agenda-pages';
import { PagingErrors } from '#application/paging/paging-errors';
import { aMedicationSource } from '../fakers/care-entities.js';
import { fixedClock, mockPort } from './mocks.js';

export function agendaReadModel({ medications = [], appointments = [] }, animalId = undefined) {
  const records = mockPort();
  when(records.medications(anything(), animalId)).thenResolve(medications);
  when(records.medications(anything())).thenResolve(medications);
  when(records.appointments(anything(), animalId)).thenResolve(appointments);
  when(records.appointments(anything())).thenResolve(appointments);
  when(records.routines(animalId)).thenResolve([]);
  when(records.doses(anything(), animalId)).thenResolve([]);
  return instance(records);
}

/** The agendas of an account and of a user differ only in the scope that their policies grant. */
export function describeAgenda(Handler) {
  describe(Handler.name, () => {
    const records = agendaReadModel({ medications: [aMedicationSource()] }, 'the-animal');
    const handler = new Handler(new AgendaPages(records, fixedClock()));
    const query = { animalId: 'the-animal', from: '2026-03-14', to: '2026-03-16' };

    it('answers page by page', async () => {
      const first = (await handler.execute({ ...query, limit: 2 })).value;
      const second = (await handler.execute({ ...query, limit: 1, cursor: first.nextCursor }))
        .value;

      expect(first.items).toMatchObject([
        { at: '2026-03-14T08:00:00.000Z', status: 'overdue', animalName: 'Mabel', amount: '5 mg' },
        { at: '2026-03-15T08:00:00.000Z', status: 'due' },
      ]);
      expect(second).toMatchObject({ items: [{ date: '2026-03-16' }], nextCursor: null });
    });

    it.each(['made-up', '99999999999999999_dose.a'])('refuses the cursor %s', async (cursor) => {
      await expect(handler.execute({ ...query, cursor })).rejects.toMatchObject({
        problem: PagingErrors.badCursor,
      });
    });
  });
}
