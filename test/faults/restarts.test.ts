import { Cluster } from '../support/cluster.js';
import { eventually } from '../support/eventually.js';
import { expectNothingLost, Load } from '../support/load.js';
import { signUp } from '../support/people.js';

jest.setTimeout(900_000);

const cluster = new Cluster();
let load;

beforeAll(() => cluster.prepare().then(() => cluster.start()));
afterAll(() => cluster.remove());
beforeEach(async () => {
  const kim = await signUp({}, cluster.instances[0]);
  load = new Load(cluster.nginx.send, kim, (await kim.addAnimal()).id);
});
afterEach(() => load.stop());

/** Waits until the instance takes writes, and then ends it and starts another in its place. */
async function replace(n, signal) {
  const instance = cluster.instances[n];
  await eventually(() => expect(instance.output()).toContain('RecordWeightCommand'));
  await load.progress(10);
  const code = await instance.stop(signal);
  await cluster.startInstance(n);
  return code;
}

it('fails no request in a rolling restart', async () => {
  for (const n of [0, 1, 0, 1]) expect(await replace(n, 'SIGTERM')).toBe(0);
  await load.progress(10);

  await expectNothingLost(cluster, load);
  expect(load.failures).toEqual([]);
});

it('loses no acknowledged write to 20 kill -9s, doubles none, and delivers every event', async () => {
  for (let kill = 0; kill < 20; kill += 1) await replace(kill % 2, 'SIGKILL');

  await expectNothingLost(cluster, load);
  // The kills did cut writes short, and nothing else went wrong.
  const refusals = new Set(load.failures.map(({ status, code }) => `${status} ${code}`));
  expect([...refusals]).toEqual(['503 server.unavailable']);
});
