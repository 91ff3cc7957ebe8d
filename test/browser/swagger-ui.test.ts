import { canvas } from '../fakers/files.js';
import { useBrowser } from '../support/browser.js';
import { operations } from '../support/contract.js';
import { sharedService, signUp } from '../support/people.js';

// Swagger UI draws a hundred operations, which takes its time on a busy machine.
jest.setTimeout(180_000);

const tab = useBrowser(() => [sharedService().url]);

beforeEach(() => tab.page.goto(sharedService().url));

async function open(operationId) {
  const block = tab.page.locator(`.opblock[id$="-${operationId}"]`);
  const toggle = block.locator('.opblock-summary-control');
  if ((await toggle.getAttribute('aria-expanded')) === 'false') await toggle.click();
  await block.locator('button.execute').waitFor();
  return block;
}

/** Presses Execute, and gives the service's answer once the page shows it. */
async function execute(operationId) {
  const block = await open(operationId);
  const [response] = await Promise.all([
    tab.page.waitForResponse(/\/api\/v1\//),
    block.locator('button.execute').click(),
  ]);
  const requestId = response.headers()['x-request-id'];
  await block.locator('.live-responses-table', { hasText: requestId }).waitFor();
  return { status: response.status(), body: await response.json() };
}

it('goes from the empty page to a saved animal, its weight and its photo', async () => {
  // Opened before there is an id to fill in.
  await open('createAnimal');
  const { account } = (await execute('register')).body;

  const animal = await execute('createAnimal');
  expect(animal).toMatchObject({ status: 201, body: { name: 'Mabel', accountId: account.id } });
  const animalId = animal.body.id;

  const weight = await execute('recordWeight');
  expect(weight).toMatchObject({ status: 201, body: { animalId } });
  const corrected = await execute('updateWeight');
  expect(corrected).toMatchObject({ status: 200, body: { id: weight.body.id } });

  const picker = (await open('setPhoto')).locator('input[type=file]');
  const [chooser] = await Promise.all([tab.page.waitForEvent('filechooser'), picker.click()]);
  const buffer = await canvas(60, 40).png().toBuffer();
  await chooser.setFiles({ name: 'mabel.png', mimeType: 'image/png', buffer });
  expect(await execute('setPhoto')).toMatchObject({ status: 200, body: { animalId, width: 60 } });

  const second = (await execute('createAnimal')).body;
  expect((await execute('recordWeight')).body.animalId).toBe(second.id);

  await tab.page.reload();
  expect(await execute('getAnimal')).toMatchObject({ status: 200, body: { id: second.id } });
});

it('registers a new user each time, who can then log in and refresh', async () => {
  const [first, second] = [await execute('register'), await execute('register')];
  expect([first.status, second.status]).toEqual([201, 201]);

  expect((await execute('login')).body.user.id).toBe(second.body.user.id);
  expect([(await execute('refresh')).status, (await execute('refresh')).status]).toEqual([
    200, 200,
  ]);
  expect((await execute('getAccount')).body.id).toBe(second.body.account.id);
});

it('fills in the account and an animal of someone who logs in', async () => {
  const { email, password, addAnimal } = await signUp();
  const animal = await addAnimal();

  await (await open('login')).locator('textarea').fill(JSON.stringify({ email, password }));
  await execute('login');
  await execute('listAnimals');

  expect((await execute('getAnimal')).body.id).toBe(animal.id);
});

it('starts with signing in, and asks for no header that the page has no use for', async () => {
  const rows = (await open('getAnimal')).locator('.parameter__name');
  const tags = await tab.page.locator('.opblock-tag a').allTextContents();

  expect(tags.slice(0, 3)).toEqual(['Sign-in', 'Animals', 'Weights']);
  expect(await rows.allTextContents()).toEqual([expect.stringMatching(/^animalId/)]);
  expect(await tab.page.locator('.opblock').count()).toBe(operations.length);
});
