import { UpdateAccountCommand } from '#application/accounts/update-account';
import { CreateAnimalCommand } from '#application/animals/create-animal';
import { AddCareNoteCommand } from '#application/care-notes/add-care-note';
import { AddConditionCommand } from '#application/conditions/add-condition';
import { RecordDoseCommand } from '#application/doses/record-dose';
import { AddMedicationCommand } from '#application/medications/add-medication';
import { AddRoutineCommand } from '#application/routines/add-routine';
import { AcceptShareCommand } from '#application/sharing/accept-share';
import { CreateShareCommand } from '#application/sharing/create-share';
import { AddVaccinationCommand } from '#application/vaccinations/add-vaccination';
import { AddVisitCommand } from '#application/visits/add-visit';
import { RecordWeightCommand } from '#application/weights/record-weight';
import type { WeightUnit } from '#domain/weights/weight';
import type { Person } from './person.js';

type Household = Readonly<Record<'owner' | 'partner' | 'sitter', Person>>;

const validFor = { count: 1, unit: 'year' } as const;

/** The last value is today's. */
async function weighMonthly(
  { send, ago }: Person,
  animalId: string,
  unit: WeightUnit,
  values: number[],
): Promise<void> {
  for (const [n, value] of values.entries()) {
    const measuredOn = ago(values.length - 1 - n, 'month');
    await send(RecordWeightCommand, { animalId, value, unit, measuredOn });
  }
}

/** Every dose until last night has been given. Today's are left to tick off. */
async function medicate({ owner, partner }: Household, animalId: string): Promise<void> {
  const { id: medicationId } = await owner.send(AddMedicationCommand, {
    animalId,
    name: 'Thyroid tablets',
    dose: '1 tablet',
    instructions: 'Hide it in a little tuna.',
    startsOn: owner.ago(3, 'day'),
    times: ['08:00', '20:00'],
    every: { count: 1, unit: 'day' },
  });
  for (const days of [3, 2, 1]) {
    const dose = { medicationId, date: owner.ago(days, 'day'), outcome: 'given' } as const;
    await owner.send(RecordDoseCommand, { ...dose, time: '08:00' });
    await partner.send(RecordDoseCommand, { ...dose, time: '20:00' });
  }
}

async function addCat(household: Household): Promise<void> {
  const { owner, sitter } = household;
  const { accountId, send, ago } = owner;
  const { id: animalId } = await send(CreateAnimalCommand, {
    accountId,
    name: 'Mabel',
    species: 'cat',
    breed: 'British Shorthair',
    colour: 'Blue',
    sex: 'female',
    neutered: true,
    nicknames: ['Mabs'],
    temperament: 'Shy at first, then a lap cat.',
    dateOfBirth: ago(136, 'month'),
    microchip: '985112003456789',
  });
  await weighMonthly(owner, animalId, 'kg', [4.8, 4.7, 4.5, 4.3, 4.2, 4.25]);
  await send(AddCareNoteCommand, { animalId, topic: 'safety', text: 'Bolts through open doors.' });
  await send(AddCareNoteCommand, { animalId, topic: 'top-tip', text: 'Look under the bed first.' });
  await send(AddConditionCommand, { animalId, kind: 'allergy', name: 'Chicken' });
  await send(AddConditionCommand, {
    animalId,
    kind: 'condition',
    name: 'Overactive thyroid',
    since: ago(4, 'day'),
  });
  await send(AddVaccinationCommand, {
    animalId,
    name: 'Cat flu',
    givenOn: ago(5, 'month'),
    validFor,
  });
  await send(AddVisitCommand, {
    animalId,
    date: ago(-2, 'week'),
    time: '15:30',
    reason: 'Thyroid blood test',
    vet: 'Riverside Vets',
  });
  await send(AddRoutineCommand, {
    animalId,
    title: 'Breakfast',
    time: '07:30',
    notes: 'Half a pouch.',
  });
  await send(AddRoutineCommand, { animalId, title: 'Dinner', time: '18:00' });
  await medicate(household, animalId);

  const { token } = await send(CreateShareCommand, {
    animalId,
    email: sitter.email,
    role: 'carer',
  });
  await sitter.send(AcceptShareCommand, { token });
}

async function addDog({ owner, partner }: Household): Promise<void> {
  const { accountId, send, ago } = owner;
  const { id: animalId } = await send(CreateAnimalCommand, {
    accountId,
    name: 'Biscuit',
    species: 'dog',
    breed: 'Beagle',
    sex: 'male',
    dateOfBirth: ago(43, 'month'),
  });
  await weighMonthly(partner, animalId, 'kg', [12.9, 12.6, 12.4]);
  await send(AddCareNoteCommand, {
    animalId,
    topic: 'diet',
    text: 'No scraps, however he looks at you.',
  });
  // Its booster is a month overdue.
  await send(AddVaccinationCommand, {
    animalId,
    name: 'Leptospirosis',
    givenOn: ago(13, 'month'),
    validFor,
  });
  await send(AddRoutineCommand, {
    animalId,
    title: 'Long walk',
    time: '10:00',
    weekdays: ['saturday', 'sunday'],
  });
}

async function addGuineaPig({ owner, partner }: Household): Promise<void> {
  const { id } = await partner.send(CreateAnimalCommand, {
    accountId: owner.accountId,
    name: 'Pip',
    species: 'rodent',
    speciesDetail: 'guinea pig',
  });
  await weighMonthly(partner, id, 'g', [910, 935, 940]);
}

export async function fillHousehold(household: Household): Promise<void> {
  const { owner, partner } = household;
  await owner.send(UpdateAccountCommand, { accountId: owner.accountId, name: 'Kim and Sam' });
  await owner.admit(partner, owner.accountId, 'editor');
  await addCat(household);
  await addDog(household);
  await addGuineaPig(household);
}
