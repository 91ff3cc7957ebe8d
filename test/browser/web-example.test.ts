import { spawn } from 'node:child_process';
import { createPrivateKey } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeJwt, decodeProtectedHeader, SignJWT } from 'jose';
import { useBrowser } from '../support/browser.js';
import { ok } from '../support/client.js';
import { anonymous, sharedService, signUp } from '../support/people.js';

let server, origin, kim, mabel;
const tab = useBrowser(() => [origin, sharedService().url]);

beforeAll(async () => {
  const script = join(__dirname, '../../examples/web/serve.js');
  server = spawn(process.execPath, [script, '--port', '0', '--api', sharedService().url], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  [origin] = /http:\S+/.exec(String(await once(server.stdout, 'data')));
});
afterAll(() => server.kill() && once(server, 'exit'));

beforeEach(async () => {
  kim = await signUp({ timeZone: 'UTC' });
  mabel = await kim.addAnimal({ name: 'Mabel' });
  await tab.page.goto(origin);
});

const press = (name) => tab.page.getByRole('button', { name, exact: true }).click();
const see = (text) => tab.page.getByText(text, { exact: true }).waitFor();

async function signIn(password = kim.password) {
  await tab.page.getByLabel('Email').fill(kim.email);
  await tab.page.getByLabel('Password').fill(password);
  await press('Sign in');
}

async function weigh(value) {
  await tab.page.getByLabel('Weight').fill(value);
  // The browser's today may be the account's tomorrow.
  await tab.page.getByLabel('Date').fill('2025-03-14');
  await press('Record');
}

/** Kim's token as the service would have issued it an hour ago, with the key in its own folder. */
function expiredToken() {
  const key = createPrivateKey(readFileSync(join(sharedService().env.DATA_DIR, 'signing-key.pem')));
  const { iat, exp, ...claims } = decodeJwt(kim.accessToken);
  return new SignJWT({ ...claims, iat: iat - 3600, exp: exp - 3600 })
    .setProtectedHeader(decodeProtectedHeader(kim.accessToken))
    .sign(key);
}

/** Not `times: 1`, which ends the interception while the page's next request may be in it. */
function onFirstWeight(handle) {
  let seen = 0;
  return tab.page.route('**/weights', (route) => (seen++ === 0 ? handle(route) : route.continue()));
}

async function loginGivesExpiredToken(afterwards = () => undefined) {
  await tab.page.route('**/auth/login', async (route) => {
    const response = await route.fetch();
    const pair = await response.json();
    await afterwards(pair);
    await route.fulfill({ response, json: { ...pair, accessToken: await expiredToken() } });
  });
}

it('signs in, lists the animals page by page, and signs out', async () => {
  const firstPage = Array.from({ length: 10 }, (_, n) => `<b>Rex ${n}</b>`);
  for (const name of firstPage) await kim.addAnimal({ name });
  const names = () => tab.page.locator('#animals h3').allTextContents();

  await signIn();
  await see(firstPage[0]);
  expect(await names()).toEqual(firstPage);

  await press('Show more');
  await see('Mabel');
  expect(await names()).toEqual([...firstPage, 'Mabel']);
  expect(await tab.page.getByText('Show more').isVisible()).toBe(false);

  await press('Sign out');
  expect(await tab.page.getByText('Mabel').isVisible()).toBe(false);
});

it('says why a sign-in was refused', async () => {
  const { body } = await anonymous().login({ email: kim.email, password: 'not this' });

  await signIn('not this');

  expect(await tab.page.locator('.refused').textContent()).toBe(body.detail);
});

it('shows a field’s error beside the field, and records the weight once it is mended', async () => {
  await signIn();

  await weigh('-1');
  const beside = tab.page.locator('[name=value][aria-invalid] + .fault');
  expect(await beside.textContent()).toMatch(/^must be/);

  await weigh('4.2');
  await see('4.2 kg');
  expect(await beside.count()).toBe(0);
  expect((await ok(kim.api.listWeights({ animalId: mabel.id }))).items).toMatchObject([
    { grams: 4200 },
  ]);
});

it('records a weight once, though its first answer was lost', async () => {
  await onFirstWeight((route) => route.fetch().then(() => route.abort()));
  await signIn();

  await weigh('5.5');
  await see('The service cannot be reached. Try again.');
  await press('Record');
  await see('Recorded 5.5 kg.');

  expect((await ok(kim.api.listWeights({ animalId: mabel.id }))).items).toHaveLength(1);
});

async function doseDueToday() {
  const today = new Date().toISOString().slice(0, 10);
  const schedule = { startsOn: today, times: ['08:00'], onDays: [0] };
  const { id: medicationId } = await ok(
    kim.api.addMedication({ animalId: mabel.id, name: 'Wormer', dose: '1 tablet', ...schedule }),
  );
  return { medicationId, date: today, time: '08:00' };
}

it('shows what someone else has made of a dose meanwhile', async () => {
  const slot = await doseDueToday();
  await signIn();
  await see('Mabel: Wormer');
  await ok(kim.api.recordDose({ ...slot, outcome: 'skipped' }));

  await press('Mark as given');
  await see('skipped');

  expect(await tab.page.getByRole('button', { name: 'Mark as given' }).count()).toBe(0);
});

it('ticks off a dose', async () => {
  const { medicationId, date: today } = await doseDueToday();
  await signIn();

  await press('Mark as given');
  await see('done');

  expect((await ok(kim.api.listDoses({ medicationId }))).items).toMatchObject([
    { date: today, time: '08:00', outcome: 'given' },
  ]);
});

it('recovers from an expired token, with one refresh for all the requests that met it', async () => {
  const answers = [];
  tab.page.on('response', (response) => answers.push([response.url(), response.status()]));
  await loginGivesExpiredToken();

  await signIn();
  await see('Mabel');

  expect(answers.filter(([, status]) => status === 401)).toHaveLength(2);
  expect(answers.filter(([url]) => url.endsWith('/auth/refresh'))).toHaveLength(1);
});

it('repeats a write whose token has expired', async () => {
  const authorization = `Bearer ${await expiredToken()}`;
  const expire = (route) =>
    route.continue({ headers: { ...route.request().headers(), authorization } });
  await onFirstWeight(expire);
  await signIn();

  await Promise.all([tab.page.waitForResponse('**/auth/refresh'), weigh('4.2')]);
  await see('4.2 kg');

  expect((await ok(kim.api.listWeights({ animalId: mabel.id }))).items).toHaveLength(1);
});

it('asks for a new sign-in when the refresh is refused', async () => {
  await loginGivesExpiredToken(({ refreshToken }) => anonymous().logout({ refreshToken }));

  await signIn();

  expect(await tab.page.locator('#sign-in .refused').textContent()).toMatch(/expired/);
});

it('recovers from a 412 without losing either change', async () => {
  await signIn();
  await tab.page.getByText('Edit').click();
  await tab.page.getByLabel('Name').fill('Mabs');
  await ok(kim.api.updateAnimal({ animalId: mabel.id, name: 'Maple', breed: 'Manx' }));

  await press('Save');
  await tab.page.getByText('Someone else has changed').waitFor();
  await see('Maple');
  await press('Save');
  await see('Mabs');

  const saved = await ok(kim.api.getAnimal({ animalId: mabel.id }));
  expect(saved).toMatchObject({ name: 'Mabs', breed: 'Manx' });
});
