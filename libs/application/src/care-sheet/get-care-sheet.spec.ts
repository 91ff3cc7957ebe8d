import { anything, capture, instance, when } from 'ts-mockito';
import { AnimalErrors } from '#domain/animals/animal-errors';
import { failure, success } from '#domain/kernel/result';
import { fakeMedication } from '#test/fakers/care';
import { fixedClock, mockPort } from '#test/support/mocks';
import type { RequestContext } from '../context/request-context.js';
import { requestOf } from '../mediator/request.js';
import type { CareRecordsReader } from './care-records.js';
import type { CareSheetRenderer } from './care-sheet-renderer.js';
import { GetCareSheetHandler, GetCareSheetQuery } from './get-care-sheet.js';

const OPEN_ENDED = fakeMedication({ onDays: null, endsOn: null, totalDoses: null });

const RECORDS = {
  notes: [{ topic: 'safety' }, { topic: 'top-tip' }, { topic: 'diet' }],
  conditions: [
    { name: 'Chicken', kind: 'allergy', resolvedOn: null },
    { name: 'Pollen', kind: 'allergy', resolvedOn: '2025-01-01' },
    { name: 'Asthma', kind: 'condition', resolvedOn: null },
  ],
  routines: [{ title: 'Walk' }],
  medications: [OPEN_ENDED, { ...OPEN_ENDED, name: 'Finished', totalDoses: 2 }],
  vaccinations: [
    { nextDueOn: '2026-03-13', superseded: false },
    { nextDueOn: '2026-03-14', superseded: false },
    { nextDueOn: null, superseded: false },
    { nextDueOn: '2020-01-01', superseded: true },
  ],
};

async function sheetFor(animal) {
  const records = mockPort<CareRecordsReader>();
  const renderer = mockPort<CareSheetRenderer>();
  const context = mockPort<RequestContext>();
  when(records.read('animal')).thenResolve(animal && { ...RECORDS, animal });
  when(renderer.render(anything())).thenResolve('<html>');
  when(context.scope()).thenReturn({ kind: 'animal', timeZone: 'Asia/Tokyo' } as never);

  const result = await new GetCareSheetHandler(
    instance(records),
    instance(renderer),
    instance(context),
    fixedClock(),
  ).execute(requestOf(GetCareSheetQuery, { animalId: 'animal' }));
  return { result, sheet: result.ok ? capture(renderer.render).last()[0] : null };
}

describe('GetCareSheetHandler', () => {
  it('renders what matters today, each record in its one place', async () => {
    const { result, sheet } = await sheetFor({ status: 'living' });

    expect(result).toEqual(success({ mediaType: 'text/html; charset=utf-8', content: '<html>' }));
    expect(sheet).toMatchObject({
      today: '2026-03-14',
      timeZone: 'Asia/Tokyo',
      safetyNotes: [{ topic: 'safety' }],
      topTips: [{ topic: 'top-tip' }],
      notes: [{ topic: 'diet' }],
      allergies: [{ name: 'Chicken' }],
      conditions: [{ name: 'Pollen' }, { name: 'Asthma' }],
      routines: [{ title: 'Walk' }],
      medications: [{ name: 'Tablets', isDaily: true }],
      vaccinations: [{ isOverdue: true }, { isOverdue: false }, { isOverdue: false }],
    });
  });

  it('has nothing due for an animal that has died', async () => {
    const { sheet } = await sheetFor({ status: 'deceased' });

    expect(sheet).toMatchObject({ routines: [], medications: [] });
    expect(sheet.vaccinations.map(({ isOverdue }) => isOverdue)).toEqual([false, false, false]);
  });

  it('fails for an animal that is not there', async () => {
    expect((await sheetFor(null)).result).toEqual(failure(AnimalErrors.notFound));
  });
});
