import { CreateAccountCommand } from '#application/accounts/create-account';
import type { AnimalFields } from '#application/animals/animal-fields';
import { CreateAnimalCommand } from '#application/animals/create-animal';
import { AddVaccinationCommand } from '#application/vaccinations/add-vaccination';
import { RecordWeightCommand } from '#application/weights/record-weight';
import { TIME_ZONE, type Person } from './person.js';

type Resident = AnimalFields & { kg: number; vaccine?: string };

/** One came in each week, the first of them last. Some have only their number. */
const RESIDENTS: readonly Resident[] = [
  { species: 'cat', colour: 'Black', kg: 1.1, vaccine: 'Cat flu' },
  { species: 'cat', name: 'Juniper', colour: 'Tabby', kg: 3.6, vaccine: 'Cat flu' },
  { species: 'dog', name: 'Scout', breed: 'Lurcher', kg: 21.5, vaccine: 'Parvovirus' },
  { species: 'dog', breed: 'Terrier cross', kg: 7.2, vaccine: 'Parvovirus' },
  { species: 'rabbit', name: 'Clover', kg: 1.9, vaccine: 'Myxomatosis' },
  { species: 'bird', name: 'Kiwi', speciesDetail: 'budgerigar', kg: 0.035 },
  { species: 'reptile', name: 'Sheldon', speciesDetail: 'tortoise', kg: 1.4 },
];

export async function fillShelter({
  manager,
  volunteer,
}: Record<'manager' | 'volunteer', Person>): Promise<void> {
  const { send, ago } = manager;
  const { id: accountId } = await send(CreateAccountCommand, {
    name: 'Hillside Rescue',
    kind: 'professional',
    timeZone: TIME_ZONE,
  });
  await manager.admit(volunteer, accountId, 'viewer');

  for (const [weeks, { kg, vaccine, ...details }] of RESIDENTS.entries()) {
    const [reference, arrival] = [`A-${1048 - weeks}`, ago(weeks, 'week')];
    const { id: animalId } = await send(CreateAnimalCommand, { accountId, reference, ...details });
    await send(RecordWeightCommand, { animalId, value: kg, unit: 'kg', measuredOn: arrival });
    if (vaccine === undefined) continue;
    const validFor = { count: 1, unit: 'year' } as const;
    await send(AddVaccinationCommand, { animalId, name: vaccine, givenOn: arrival, validFor });
  }
}
