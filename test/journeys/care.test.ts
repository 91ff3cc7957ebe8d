import * as fake from '../fakers/care.js';
import { allPages, ok } from '../support/client.js';
import { sharedService, signUp } from '../support/people.js';
import { query } from '../support/storage.js';
import { addMember } from '../support/teams.js';

async function household(details = {}) {
  const owner = await signUp({ timeZone: 'Europe/London', ...details });
  const { api, accountId } = owner;
  const animalId = (await owner.addAnimal()).id;
  const add = (kind, input = {}) =>
    ok(api[`add${kind}`]({ animalId, ...fake[`fake${kind}`](input) }));
  const agenda = (range = {}) => allPages(api.getAccountAgenda, { accountId, ...range });
  return { ...owner, animalId, add, agenda };
}

const behindItsBack = (sql, ...values) => query(sharedService().env, sql, values);
const THE_DAY = { from: fake.fakeDose().date };

it('lists safety notes first, then top tips, and current conditions before resolved ones', async () => {
  const { api, animalId, add } = await household();
  for (const topic of ['diet', 'top-tip', 'safety']) await add('CareNote', { topic });
  await add('Condition', { name: 'Fleas', resolvedOn: '2025-01-01' });
  await add('Condition', { name: 'Asthma' });

  expect(await allPages(api.listCareNotes, { animalId, limit: 1 })).toMatchObject([
    { topic: 'safety' },
    { topic: 'top-tip' },
    { topic: 'diet' },
  ]);
  expect(await allPages(api.listConditions, { animalId, limit: 1 })).toMatchObject([
    { name: 'Asthma' },
    { name: 'Fleas' },
  ]);
});

it.each(['CareNote', 'Condition', 'Vaccination', 'Visit', 'Routine', 'Medication'])(
  'reads a %s back as it was answered',
  async (kind) => {
    const { api, animalId, add } = await household();
    const made = [await add(kind), await add(kind)];

    const listed = await allPages(api[`list${kind}s`], { animalId, limit: 1 });

    expect(listed).toHaveLength(2);
    expect(listed).toContainEqual(made[1]);
  },
);

describe('a schedule', () => {
  it('stays at 08:00 when the clocks change', async () => {
    const { add, agenda } = await household();
    await add('Medication');

    const items = await agenda({ from: '2026-03-28', to: '2026-03-30' });

    expect(items.map(({ time, at }) => `${time} ${at.slice(11, 16)}`)).toEqual([
      '08:00 08:00',
      '08:00 07:00',
      '08:00 07:00',
    ]);
  });

  it.each(['2026-03-29', '2026-10-25'])('has each dose once on the night of %s', async (from) => {
    const { add, agenda } = await household();
    await add('Medication', { times: ['02:30', '01:30'] });

    expect(await agenda({ from, limit: 1 })).toMatchObject([{ time: '01:30' }, { time: '02:30' }]);
  });

  it.each([
    [{ every: [] }, 'every'],
    [{ every: { count: 1 } }, 'every.unit'],
    [{ onDays: [1] }, 'onDays'],
  ])('is refused with %j', async (terms, field) => {
    const { api, animalId } = await household();

    const { body } = await api.addMedication({ animalId, ...fake.fakeMedication(terms) });

    expect(Object.keys(body.errors)).toEqual([field]);
  });
});

describe('a dose', () => {
  async function onMedication(terms = {}) {
    const home = await household({ name: 'Kim' });
    const medicationId = (await home.add('Medication', terms)).id;
    const give = (dose = {}, { api } = home) =>
      api.recordDose({ medicationId, ...fake.fakeDose(dose) });
    return {
      ...home,
      medicationId,
      give,
      doses: () => allPages(home.api.listDoses, { medicationId, limit: 1 }),
    };
  }

  it('is given, undone and given again', async () => {
    const { api, give, doses, agenda } = await onMedication();
    await ok(api.deleteDose({ doseId: (await ok(give())).id }));
    expect(await agenda(THE_DAY)).toMatchObject([{ status: 'overdue', doseId: null }]);

    const again = await ok(give());

    expect(await doses()).toEqual([again]);
    expect(await agenda({ ...THE_DAY, to: '2025-03-16' })).toMatchObject([
      { status: 'done', doseId: again.id },
      { date: '2025-03-16', time: '08:00', doseId: null },
    ]);
  });

  it('is recorded by one of two people at once, and the other is told who and when', async () => {
    const [home, sam] = await Promise.all([onMedication(), signUp({ name: 'Sam' })]);
    await addMember(home, 'editor', sam);

    const [won, lost] = (await Promise.all([home.give(), home.give({}, sam)])).sort(
      (a, b) => a.status - b.status,
    );

    expect([won.status, lost.status]).toEqual([201, 409]);
    expect(lost.body.detail).toBe(
      `${won.body.recordedBy.name} recorded this dose as given at ${won.body.createdAt}.`,
    );
  });

  it('needs a slot, unless it is given as needed', async () => {
    const [planned, asNeeded] = [
      await onMedication(),
      await onMedication({ asNeeded: true, times: null, every: null }),
    ];
    await Promise.all([ok(asNeeded.give()), ok(asNeeded.give())]);

    expect((await planned.give({ time: '09:00' })).status).toBe(400);
    expect(await asNeeded.agenda({ ...THE_DAY, limit: 1 })).toMatchObject([
      { status: 'done' },
      { status: 'done' },
    ]);
  });

  it('stays as recorded when the schedule is edited', async () => {
    const { api, medicationId, give, doses, agenda } = await onMedication();
    const dose = await ok(give());

    await ok(
      api.updateMedication({
        medicationId,
        dose: '10 mg',
        startsOn: '2025-04-01',
        times: ['09:00'],
      }),
    );

    expect(await doses()).toEqual([dose]);
    expect(await agenda(THE_DAY)).toMatchObject([
      { time: '08:00', amount: '5 mg', status: 'done' },
    ]);
  });

  it('that was missed last is the one that is overdue', async () => {
    const pastDay = new Date(Date.now() - 2 * 86_400_000).toISOString().slice(0, 10);
    const { give, agenda } = await onMedication({
      startsOn: pastDay,
      endsOn: pastDay,
      times: ['06:00', '07:00', '08:00'],
    });
    expect(await agenda()).toMatchObject([{ time: '08:00', status: 'overdue' }]);

    await ok(give({ date: pastDay }));

    expect(await agenda()).toMatchObject([{ time: '07:00', status: 'overdue' }]);
  });

  it('outlives its user, moves with its animal, and goes with its account', async () => {
    const [home, sam, next] = await Promise.all([onMedication(), signUp(), signUp()]);
    await addMember(home, 'editor', sam);
    const doseId = (await ok(home.give({}, sam))).id;

    await behindItsBack('DELETE FROM users WHERE id = ?', sam.userId);
    await behindItsBack(
      'UPDATE animals SET accountId = ? WHERE id = ?',
      next.accountId,
      home.animalId,
    );

    expect(await ok(next.api.getDose({ doseId }))).toMatchObject({ recordedBy: null });
    expect((await home.api.getDose({ doseId })).status).toBe(404);
    await behindItsBack('DELETE FROM accounts WHERE id = ?', next.accountId);
    expect(await behindItsBack('SELECT id FROM doses WHERE id = ?', doseId)).toEqual([]);
  });
});

describe('the agenda', () => {
  const LAPSED = { givenOn: '2023-01-10', validFor: { count: 1, unit: 'year' } };

  it('keeps a lapsed booster until a later one of that name is recorded', async () => {
    const { api, add, agenda } = await household();
    const first = await add('Vaccination', LAPSED);
    await add('Vaccination', { name: 'rabies', givenOn: '2020-01-01', nextDueOn: '2021-01-01' });
    expect(await agenda()).toMatchObject([
      { sourceId: first.id, date: '2024-01-10', status: 'overdue' },
    ]);

    await add('Vaccination', { name: 'rabies', batchExpiresOn: '2025-06-01' });

    expect(await agenda()).toEqual([]);
    expect(await ok(api.getVaccination({ vaccinationId: first.id }))).toMatchObject({
      superseded: true,
    });
  });

  it.each([
    ['dies', (api, animalId) => api.updateAnimal({ animalId, dateOfDeath: '2025-06-01' }), 1],
    ['is deleted', (api, animalId) => api.deleteAnimal({ animalId }), 0],
  ])('and the summary lose an animal that %s', async (_name, end, deceased) => {
    const { api, accountId, animalId, add, agenda } = await household();
    await Promise.all([
      add('Vaccination', LAPSED),
      add('Visit'),
      add('Medication'),
      add('Routine'),
    ]);
    expect(await ok(api.getAccountSummary({ accountId }))).toEqual({
      living: 1,
      deceased: 0,
      bySpecies: [{ species: 'cat', living: 1, deceased: 0 }],
      overdue: { doses: 1, vaccinations: 1, visits: 1, total: 3 },
    });

    await ok(end(api, animalId));

    expect(await agenda()).toEqual([]);
    expect(await ok(api.getAccountSummary({ accountId }))).toMatchObject({
      living: 0,
      deceased,
      overdue: { total: 0 },
    });
    await ok(api.restoreAnimal({ animalId }));
    expect(await allPages(api.listVisits, { animalId })).toHaveLength(1);
  });

  it("of a user spans their accounts, each in its own zone, and nobody else's", async () => {
    const homes = await Promise.all([
      household(),
      household({ timeZone: 'Asia/Tokyo' }),
      household(),
    ]);
    const [london, tokyo, stranger] = homes;
    await Promise.all(homes.map(({ add }) => add('Routine')));
    await addMember(tokyo, 'viewer', london);
    const mine = (filter = {}) =>
      allPages(london.api.getMyAgenda, { ...THE_DAY, limit: 1, ...filter });

    expect(await mine()).toMatchObject([
      { animalId: tokyo.animalId, at: '2025-03-14T22:30:00.000Z' },
      { animalId: london.animalId, at: '2025-03-15T07:30:00.000Z' },
    ]);
    expect(await mine({ animalId: tokyo.animalId })).toHaveLength(1);
    expect(await mine({ animalId: stranger.animalId })).toEqual([]);
    expect(await london.agenda(THE_DAY)).toHaveLength(1);
  });
});
