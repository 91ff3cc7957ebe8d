import { instance, when } from 'ts-mockito';
import { aMedicationSource } from '#test/fakers/care-entities';
import { TODAY } from '#test/fakers/entities';
import { agendaReadModel } from '#test/support/agenda-handlers';
import { fixedClock, mockPort } from '#test/support/mocks';
import { GetAccountSummaryHandler } from './get-account-summary.js';

describe('GetAccountSummaryHandler', () => {
  it('adds up the animals, and counts a medication with missed doses once', async () => {
    const counts = mockPort();
    const bySpecies = [
      { species: 'cat', living: 2, deceased: 1 },
      { species: 'dog', living: 3, deceased: 0 },
    ];
    when(counts.animalsBySpecies()).thenResolve(bySpecies);
    when(counts.openBefore(TODAY)).thenResolve({ vaccinations: 2, visits: 4 });
    const medications = [
      aMedicationSource(),
      aMedicationSource({ startsOn: '2026-03-14', times: ['20:00'] }),
    ];
    const handler = new GetAccountSummaryHandler(
      instance(counts),
      agendaReadModel({ medications }),
      fixedClock(),
    );

    expect((await handler.execute()).value).toEqual({
      living: 5,
      deceased: 1,
      bySpecies,
      overdue: { doses: 1, vaccinations: 2, visits: 4, total: 7 },
    });
  });
});
