import { existsSync, readdirSync } from 'node:fs';
import { DateTime } from 'luxon';
import { clientFor, ok } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { runPetfolio, startService } from '../support/service.js';
import { createStorage } from '../support/storage.js';

let storage, demo;
beforeAll(async () => (storage = await createStorage()));
afterAll(async () => {
  await demo?.stop();
  await storage.remove();
});

const leftInDataDir = () => readdirSync(storage.env.DATA_DIR).filter((f) => !f.endsWith('.log'));

/** The service would refuse to start on any of these, so a demo that starts has read none. */
const UNUSABLE = { DATABASE_URL: 'no', SMTP_URL: 'no', AMQP_URL: 'no', REDIS_URL: 'no' };

async function startDemo() {
  const { DATA_DIR } = storage.env;
  demo = await startService({ DATA_DIR, TMPDIR: DATA_DIR, ...UNUSABLE }, ['demo']);
  await eventually(() => expect(demo.output()).toContain('deleted when it stops'));
}

/** With what the demo printed, as a newcomer would. */
async function signIn(name) {
  const [email] = new RegExp(`${name}@\\S+`).exec(demo.output());
  const [, password] = /password is "(.+)"/.exec(demo.output());
  const { accessToken } = await ok(clientFor(demo.url).login({ email, password }));
  return clientFor(demo.url, accessToken);
}

async function accountsOf(api) {
  const accounts = {};
  for (const { id, name, role } of (await ok(api.getMe())).accounts) {
    const { items } = await ok(api.listAnimals({ accountId: id }));
    accounts[name] = `${role} of ${items.length}`;
  }
  return accounts;
}

const KIMS = { 'Kim and Sam': 'owner of 3', 'Hillside Rescue': 'viewer of 7' };

it('refuses production, and writes nothing', async () => {
  const settings = { ...storage.env, TMPDIR: storage.env.DATA_DIR, NODE_ENV: 'production' };

  expect(await runPetfolio(['demo'], settings)).toEqual({
    code: 1,
    output: expect.stringMatching(/^petfolio: The demo .*NODE_ENV=production\.\n$/),
  });
  expect(leftInDataDir()).toEqual([]);
});

describe('a running demo', () => {
  beforeAll(startDemo);

  it('has a household, a shelter and a shared cat', async () => {
    expect(await accountsOf(await signIn('kim'))).toEqual(KIMS);
    expect(await accountsOf(await signIn('sam'))).toMatchObject({ 'Kim and Sam': 'editor of 3' });
    expect(await accountsOf(await signIn('robin'))).toMatchObject({
      'Hillside Rescue': 'owner of 7',
    });
    const shared = await ok((await signIn('alex')).listSharedAnimals());
    expect(shared.items).toMatchObject([{ name: 'Mabel', role: 'carer' }]);
  });

  it("has one overdue vaccination, and today's doses still to give", async () => {
    const date = DateTime.now().setZone('Europe/London').toISODate();

    const { items } = await ok((await signIn('kim')).getMyAgenda());

    const ofKind = (wanted) => items.filter(({ kind }) => kind === wanted);
    expect(ofKind('vaccination')).toMatchObject([{ animalName: 'Biscuit', status: 'overdue' }]);
    expect(ofKind('dose')).toMatchObject([
      { date, time: '08:00', doseId: null },
      { date, time: '20:00', doseId: null },
    ]);
  });

  it('leaves nothing behind, and starts the same again', async () => {
    const [, folder] = /mail are in (.+), which/.exec(demo.output());
    expect(existsSync(folder)).toBe(true);

    expect(await demo.stop()).toBe(0);
    expect(leftInDataDir()).toEqual([]);

    await startDemo();
    expect(await accountsOf(await signIn('kim'))).toEqual(KIMS);
  });
});
