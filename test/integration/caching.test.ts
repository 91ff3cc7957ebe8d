import { GetAccountSummaryQuery } from '#application/agenda/get-account-summary';
import { AcceptTransferCommand } from '#application/sharing/accept-transfer';
import { CreateTransferCommand } from '#application/sharing/create-transfer';
import { startApplication, valueOf } from '../support/application.js';

let app, kim;
const summary = (user = kim) => user.send(GetAccountSummaryQuery, { accountId: kim.accountId });

beforeAll(async () => (app = await startApplication()));
beforeEach(async () => (kim = await app.signUp()));
afterAll(() => app.stop());

it('answers from the cache until the very next write', async () => {
  // Of three answers, two share a minute.
  const answers = [await summary(), await summary(), await summary()];
  expect(new Set(answers).size).toBeLessThan(3);

  await kim.addAnimal();
  expect(await valueOf(summary())).toMatchObject({ living: 1 });
});

it('shows a transfer in both accounts at once', async () => {
  const [sam, { id: animalId }] = [await app.signUp(), await kim.addAnimal()];
  const living = async ({ send, accountId }) =>
    (await valueOf(send(GetAccountSummaryQuery, { accountId }))).living;
  const { token } = await valueOf(kim.send(CreateTransferCommand, { animalId, email: sam.email }));
  expect([await living(kim), await living(sam)]).toEqual([1, 0]);

  await valueOf(sam.send(AcceptTransferCommand, { token, accountId: sam.accountId }));
  expect([await living(kim), await living(sam)]).toEqual([0, 1]);
});

it('gives a stranger nothing that is cached', async () => {
  await valueOf(summary());
  expect(await summary(await app.signUp())).toMatchObject({ problem: { kind: 'not-found' } });
});

it('is not misled when a restored backup uses a sequence number again', async () => {
  const { id } = await kim.addAnimal({ species: 'cat' });
  await valueOf(summary());

  const latest = 'SELECT value FROM account_sequences WHERE id = ?';
  const [{ value }] = await app.query(latest, [kim.accountId]);
  await app.query('DELETE FROM animals WHERE id = ?', [id]);
  await app.query('DELETE FROM changes WHERE resourceId = ?', [id]);
  await app.query('UPDATE account_sequences SET value = value - 1 WHERE id = ?', [kim.accountId]);
  await kim.addAnimal({ species: 'dog' });

  expect(await app.query(latest, [kim.accountId])).toEqual([{ value }]);
  expect((await valueOf(summary())).bySpecies).toMatchObject([{ species: 'dog' }]);
});
