import { anything, instance, when } from 'ts-mockito';
import { mockPort } from '#test/support/mocks';
import { AccountExport } from './account-export.js';

const RECORDS = [
  'weights',
  'careNotes',
  'conditions',
  'vaccinations',
  'medications',
  'doses',
  'visits',
  'routines',
  'documents',
];

const pageOf = (item) => Promise.resolve({ items: [item], nextCursor: null });

function exportOf(account) {
  const [accounts, animals, personalData, context] = Array.from({ length: 4 }, () => mockPort());
  const records = RECORDS.map((id) => ({ listAll: () => pageOf({ id }) }));
  when(accounts.get('home')).thenResolve(account);
  when(animals.list(anything())).thenCall(({ status }) => pageOf({ id: status ?? 'mabel' }));
  when(personalData.photos(anything())).thenReturn(pageOf({ animalId: 'mabel' }));
  when(context.runAs(anything(), anything())).thenCall((_, work) => work());
  when(context.runWithin(anything(), anything())).thenCall((_, work) => work());
  return new AccountExport(
    instance(accounts),
    instance(animals),
    ...records,
    instance(personalData),
    instance(context),
  ).of({ accountId: 'home' });
}

it('holds every kind of record, deleted animals too, and links to the files', async () => {
  let text = '';
  for await (const part of (await exportOf({ id: 'home' })).text()) text += part;

  expect(JSON.parse(text)).toEqual({
    id: 'home',
    animals: [{ id: 'mabel' }],
    deletedAnimals: [{ id: 'deleted' }],
    ...Object.fromEntries(RECORDS.map((id) => [id, [{ id }]])),
    photos: [{ animalId: 'mabel', link: 'animals/mabel/photo' }],
    documents: [{ id: 'documents', link: 'documents/documents/content' }],
  });
});

it('is nothing for an account that has just been erased', async () => {
  expect(await exportOf(null)).toBeNull();
});
