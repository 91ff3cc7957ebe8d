import { randomUUID } from 'node:crypto';
import { fakeDose, fakeMedication, fakeVaccination } from '../fakers/care.js';
import { fakeWeighing } from '../fakers/input.js';
import { allPages, ok } from '../support/client.js';
import { fullRecord } from '../support/full-record.js';
import { expectInvalid } from '../support/http.js';
import { signUp } from '../support/people.js';
import { expectInStep, replicaOf } from '../support/replica.js';
import { addSitter, offerTransfer } from '../support/sharing.js';
import { addMember, invite } from '../support/teams.js';

it('keeps a client in step through changes that reach other resources', async () => {
  const { owner, weigh, animalId, medicationId } = await fullRecord();
  const { api } = owner;
  const replica = replicaOf(owner, 7);
  const booster = { animalId, id: randomUUID(), ...fakeVaccination({ givenOn: '2025-06-01' }) };
  const weightId = randomUUID();
  await expectInStep(replica, owner);

  for (const step of [
    () => weigh(owner, { id: weightId, measuredOn: new Date().toISOString().slice(0, 10) }),
    () => api.deleteWeight({ weightId }),
    () => api.deletePhoto({ animalId }),
    () => api.addVaccination(booster),
    () => api.updateVaccination({ vaccinationId: booster.id, name: 'Distemper' }),
    () => api.deleteAnimal({ animalId }),
    () => api.restoreAnimal({ animalId }),
    () => api.deleteMedication({ medicationId }),
  ]) {
    await ok(step());
    await expectInStep(replica, owner);
  }
});

it('shows a viewer what their own reads would, and no offer', async () => {
  const owner = await signUp();
  const { id: animalId } = await owner.addAnimal();
  const viewer = await addMember(owner, 'viewer');
  await Promise.all([invite(owner), addSitter(owner, animalId), offerTransfer(owner, animalId)]);
  const asViewer = { ...viewer, accountId: owner.accountId };
  const replica = replicaOf(asViewer);

  const items = await replica.catchUp();

  expect(items.map(({ type }) => type)).toEqual(['account', 'member', 'animal', 'member']);
  expect(items[2]).toMatchObject({ action: 'created', by: { id: owner.userId, name: owner.name } });
  await expectInStep(replica, asViewer);
});

it('pages by cursor and by sequence alike', async () => {
  const { api, accountId, addAnimal } = await signUp();
  await Promise.all([addAnimal(), addAnimal()]);
  const page = (input) => ok(api.listChanges({ accountId, limit: 2, ...input }));

  const first = await page({});
  const last = await page({ cursor: first.nextCursor });

  expect([...first.items, ...last.items].map(({ sequence }) => sequence)).toEqual([1, 2, 3, 4]);
  expect(last.nextCursor).toBeNull();
  expect(await page({ after: 2 })).toEqual(last);
  expect(await page({ after: 4 })).toEqual({ items: [], nextCursor: null });
  for (const after of [-1, 1.5, 'x', '1'.repeat(30)]) {
    expectInvalid(await api.listChanges({ accountId, after }), 'after');
  }
  expectInvalid(await api.listChanges({ accountId, cursor: 'made-up' }), 'cursor');
});

it('tells who changed which fields, from what to what', async () => {
  const owner = await signUp();
  const { id: animalId } = await owner.addAnimal({ name: 'Mable', neutered: null });
  const carer = await addSitter(owner, animalId);
  await ok(owner.api.updateAnimal({ animalId, name: 'Mabel', neutered: true }));
  await ok(carer.api.recordWeight({ animalId, ...fakeWeighing({ value: 4 }) }));
  await ok(owner.api.deleteAnimal({ animalId }));
  await ok(owner.api.restoreAnimal({ animalId }));
  await ok(carer.api.updateMe({ name: 'Sam Renamed' }));

  expect(await allPages(owner.api.getHistory, { animalId, limit: 2 })).toMatchObject([
    { type: 'animal', action: 'restored', fields: [] },
    { type: 'animal', action: 'deleted', fields: [] },
    {
      type: 'weight',
      by: { id: carer.userId, name: 'Sam Renamed' },
      fields: expect.arrayContaining([{ field: 'value', from: null, to: 4 }]),
    },
    {
      action: 'updated',
      fields: [
        { field: 'name', from: 'Mable', to: 'Mabel' },
        { field: 'neutered', from: null, to: true },
      ],
    },
    { id: animalId, action: 'created' },
  ]);
});

it('ends with what the lists return, while eight writers create, change and delete', async () => {
  const owner = await signUp();
  const { api } = owner;
  const known = { animal: [], weight: [], vaccination: [], medication: [], dose: [] };
  for (let n = 0; n < 3; n++) known.animal.push((await owner.addAnimal()).id);

  // Seeded, and drawn from the newest few, so that the writers meet on the same rows.
  let seed = 1;
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const any = (type) => ({ [`${type}Id`]: known[type].at(-1 - below(3)) ?? randomUUID() });
  const day = () => `2025-04-${10 + below(20)}`;
  const create = (type, operation, input) => async () => {
    const answer = await api[operation](input());
    if (answer.status === 201) known[type].push(answer.body.id);
    return answer;
  };
  const writes = [
    create('weight', 'recordWeight', () => ({ ...any('animal'), ...fakeWeighing() })),
    create('vaccination', 'addVaccination', () => ({ ...any('animal'), ...fakeVaccination() })),
    create('medication', 'addMedication', () => ({ ...any('animal'), ...fakeMedication() })),
    create('dose', 'recordDose', () => ({ ...any('medication'), ...fakeDose({ date: day() }) })),
    create('dose', 'recordDose', () => ({ ...any('medication'), ...fakeDose({ date: day() }) })),
    () => api.updateAnimal({ ...any('animal'), colour: day() }),
    () => api.updateWeight({ ...any('weight'), measuredOn: day() }),
    () => api.updateVaccination({ ...any('vaccination'), givenOn: day() }),
    () => api.deleteWeight(any('weight')),
    () => api.deleteMedication(any('medication')),
    () => api.deleteAnimal(any('animal')),
    () => api.restoreAnimal(any('animal')),
    () => api.restoreAnimal(any('animal')),
  ];

  const statuses = [];
  async function write() {
    for (let n = 0; n < 40; n++) statuses.push((await writes[below(writes.length)]()).status);
  }
  const replica = replicaOf(owner, 20);
  let isWriting = true;
  const writing = Promise.all(Array.from({ length: 8 }, write)).finally(() => (isWriting = false));
  while (isWriting) await replica.catchUp();
  await writing;

  expect(statuses.filter((status) => status >= 300 && ![404, 409].includes(status))).toEqual([]);
  expect(statuses.filter((status) => status < 300).length).toBeGreaterThan(100);
  await expectInStep(replica, owner);
  for (const animalId of known.animal) await ok(api.restoreAnimal({ animalId }));
  await expectInStep(replica, owner);
}, 30_000);
