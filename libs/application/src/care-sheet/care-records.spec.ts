import { instance, verify, when } from 'ts-mockito';
import { mockPort } from '#test/support/mocks';
import type { AnimalReadModel } from '../animals/animal-read-model.js';
import type { PhotoReadModel } from '../files/photo-read-model.js';
import type { RecordReadModel } from '../records/record-read-model.js';
import type { WeightReadModel } from '../weights/weight-read-model.js';
import { CareRecordsReader } from './care-records.js';

function holding(record) {
  const records = mockPort<RecordReadModel<never>>();
  when(records.all('id')).thenResolve([record as never]);
  return instance(records);
}

it('reads every kind, and gives nothing if the animal has gone by the end', async () => {
  const animals = mockPort<AnimalReadModel>();
  const photos = mockPort<PhotoReadModel>();
  const weights = mockPort<WeightReadModel>();
  when(animals.get('id')).thenResolve('animal' as never, null);
  when(photos.image('id', 'thumb')).thenResolve('thumb' as never);
  when(weights.series('id')).thenResolve([]);
  const reader = new CareRecordsReader(
    instance(animals),
    instance(photos),
    holding('note'),
    holding('condition'),
    holding('routine'),
    holding('medication'),
    holding('vaccination'),
    instance(weights),
  );

  expect(await reader.read('id')).toEqual({
    animal: 'animal',
    photo: 'thumb',
    notes: ['note'],
    conditions: ['condition'],
    routines: ['routine'],
    medications: ['medication'],
    vaccinations: ['vaccination'],
    weights: [],
  });
  verify(animals.get('id')).calledAfter(weights.series('id'));
  expect(await reader.read('id')).toBeNull();
});
