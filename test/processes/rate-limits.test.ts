import { clientFor, ok } from '../support/client.js';
import { fakeSignUp } from '../fakers/input.js';
import { anonymous } from '../support/people.js';
import { startService } from '../support/service.js';
import { createStorage } from '../support/storage.js';

let storage, service, api;
let lastAddress = 0;

const from = (address = `192.0.2.${++lastAddress}`) => ({
  headers: { 'X-Forwarded-For': address },
});
const guess = (email, options) => api.login({ email, password: 'not the password' }, options);

async function statusesOf(count, send) {
  const statuses = [];
  for (let n = 0; n < count; n++) statuses.push((await send(n)).status);
  return statuses;
}

async function newUser() {
  const { accessToken } = await ok(api.register(fakeSignUp(), from()));
  return clientFor(service.url, accessToken);
}

beforeAll(async () => {
  storage = await createStorage();
  service = await startService({
    ...storage.env,
    RATE_LIMIT_PER_MINUTE: '4',
    AUTH_RATE_LIMIT_PER_MINUTE: '2',
    TRUSTED_PROXIES: '127.0.0.1',
  });
  api = anonymous(service);
});

afterAll(async () => {
  await service.stop();
  await storage.remove();
});

it('limits each user apart, and says how long to wait', async () => {
  const [kim, sam] = [await newUser(), await newUser()];
  expect(await statusesOf(4, () => kim.getMe())).toEqual([200, 200, 200, 200]);

  const { status, headers, body } = await kim.getMe();
  expect([status, body.code]).toEqual([429, 'request.rate_limited']);
  expect(Number(headers.get('retry-after'))).toBeGreaterThan(0);
  expect(Number(headers.get('retry-after'))).toBeLessThanOrEqual(60);
  expect((await sam.getMe()).status).toBe(200);
});

it('limits sign-ins by the address that the proxy saw, whatever the client adds', async () => {
  const send = (n) => guess(`user${n}@example.org`, from(`203.0.113.${n}, 198.51.100.1`));
  expect(await statusesOf(3, send)).toEqual([401, 401, 429]);
  expect((await guess('other@example.org', from())).status).toBe(401);
});

it('limits sign-ins by email, however it is spelled, and each route apart', async () => {
  const spellings = ['kim@example.org', 'KIM@example.org', ' Kim@Example.ORG '];
  expect(await statusesOf(3, (n) => guess(spellings[n], from()))).toEqual([401, 401, 429]);
  expect((await api.forgotPassword({ email: spellings[0] }, from())).status).toBe(202);
});

it('holds a signed-in guesser of passwords to the tighter limit', async () => {
  const kim = await newUser();
  const change = () => kim.changePassword({ currentPassword: 'a guess', newPassword: 'a new one' });
  expect((await statusesOf(3, change)).map((status) => status === 429)).toEqual([
    false,
    false,
    true,
  ]);
});

it('never limits the health probes', async () => {
  expect(await statusesOf(6, () => api.checkReadiness())).toEqual(Array(6).fill(200));
});
