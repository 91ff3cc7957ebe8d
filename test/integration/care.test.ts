import { CreateAccountCommand } from '#application/accounts/create-account';
import { GetMyAgendaQuery } from '#application/agenda/get-my-agenda';
import { DeleteAnimalCommand } from '#application/animals/delete-animal';
import { RequestContext, systemCaller } from '#application/context/request-context';
import { Mediator } from '#application/mediator/mediator';
import { AddMedicationCommand } from '#application/medications/add-medication';
import { RemindAccountCommand } from '#application/reminders/remind-account';
import { AddVaccinationCommand } from '#application/vaccinations/add-vaccination';
import { AddVisitCommand } from '#application/visits/add-visit';
import { SystemClock } from '#infrastructure/context/system-clock';
import { Database } from '#infrastructure/database/database';
import { ReminderJob } from '#infrastructure/reminders/reminder-job';
import { fakeMedication, fakeVaccination, fakeVisit } from '../fakers/care.js';
import { startApplication, valueOf } from '../support/application.js';

let app;
beforeAll(async () => (app = await startApplication()));
afterAll(() => app.stop());
afterEach(() => jest.restoreAllMocks());

async function keeper(command = AddMedicationCommand, record = fakeMedication(), details = {}) {
  const user = await app.signUp(details);
  const animalId = (await user.addAnimal()).id;
  await valueOf(user.send(command, { animalId, ...record }));
  return { ...user, animalId };
}

it('reads an agenda in as many statements for many animals and accounts as for one', async () => {
  const user = await keeper();
  const statements = jest.spyOn(app.get(Database), 'all');
  async function cost() {
    statements.mockClear();
    const { items } = await valueOf(user.send(GetMyAgendaQuery, { from: '2026-01-01' }));
    return { items: items.length, statements: statements.mock.calls.length };
  }
  const small = await cost();

  for (const name of ['Shelter', 'Stables', 'Cattery']) {
    const accountId = (await valueOf(user.send(CreateAccountCommand, { name }))).id;
    const animalId = (await user.addAnimal({ accountId })).id;
    await valueOf(user.send(AddMedicationCommand, { animalId, ...fakeMedication() }));
  }

  expect([small, await cost()]).toEqual([
    { items: 1, statements: 6 },
    { items: 4, statements: 6 },
  ]);
});

describe('reminders', () => {
  const setClock = (now) => jest.spyOn(app.get(SystemClock), 'now').mockReturnValue(new Date(now));

  /** A job of its own each time, as a restarted or a second instance has. */
  function sweep() {
    const job = new ReminderJob(app.get(Mediator));
    return app.get(RequestContext).runAs(systemCaller('sweep'), async () => {
      while (await job.run());
    });
  }

  async function mailsFor(...users) {
    const queued = (await app.query('SELECT * FROM outbox')).map((row) => JSON.stringify(row));
    const digests = queued.filter((row) => row.includes('Care reminder'));
    return users.map(({ email }) => digests.filter((row) => row.includes(email)).length);
  }

  it("go once a day, in the account's morning, however many instances sweep", async () => {
    const users = [await keeper(), await keeper(undefined, undefined, { timeZone: 'Asia/Tokyo' })];

    setClock('2026-03-14T07:00Z');
    await Promise.all([sweep(), sweep()]);
    await sweep();
    expect(await mailsFor(...users)).toEqual([1, 0]);

    setClock('2026-03-14T22:00Z');
    await sweep();
    setClock('2026-03-15T11:00Z');
    await sweep();
    expect(await mailsFor(...users)).toEqual([2, 1]);
  });

  it('go only where there is something to say, and someone who wants it', async () => {
    const booster = await keeper(
      AddVaccinationCommand,
      fakeVaccination({ nextDueOn: '2026-03-21' }),
    );
    const visit = await keeper(AddVisitCommand, fakeVisit());
    const farOff = await keeper(AddVisitCommand, fakeVisit({ date: '2026-03-22' }));
    const [unwilling, bereft] = [await keeper(), await keeper()];
    await app.query('UPDATE users SET reminders = 0 WHERE id = ?', [unwilling.userId]);
    await valueOf(bereft.send(DeleteAnimalCommand, { animalId: bereft.animalId }));

    setClock('2026-03-14T07:00Z');
    await sweep();

    expect(await mailsFor(booster, visit, farOff, unwilling, bereft)).toEqual([1, 1, 0, 0, 0]);
  });

  it("are the system's to send", async () => {
    const { accountId, send } = await keeper();

    expect((await send(RemindAccountCommand, { accountId, timeZone: 'UTC' })).problem.kind).toBe(
      'forbidden',
    );
  });
});
