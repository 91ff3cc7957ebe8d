import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Injectable } from '@nestjs/common';
import { AcceptInvitationCommand } from '#application/accounts/accept-invitation';
import { CreateAccountCommand } from '#application/accounts/create-account';
import { CreateInvitationCommand } from '#application/accounts/create-invitation';
import { RemoveMemberCommand } from '#application/accounts/remove-member';
import { CreateAnimalCommand } from '#application/animals/create-animal';
import { RestoreAnimalCommand } from '#application/animals/restore-animal';
import { ForgotPasswordCommand } from '#application/identity/forgot-password';
import { ResendVerificationCommand } from '#application/identity/resend-verification';
import { EraseMeCommand } from '#application/privacy/erase-me';
import { ExportMeQuery } from '#application/privacy/export-me';
import { AcceptTransferCommand } from '#application/sharing/accept-transfer';
import { CreateShareCommand } from '#application/sharing/create-share';
import { CreateTransferCommand } from '#application/sharing/create-transfer';
import { Implements } from '#application/wiring/implements';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { Tables } from '#infrastructure/tables/tables';
import { SqlUnitOfWork } from '#infrastructure/transactions/sql-unit-of-work';
import { fakeEmail } from '../fakers/input.js';
import { startApplication, valueOf } from '../support/application.js';
import { MYSQL_SERVER } from '../support/storage.js';
import { schemaOf, tablesHolding } from '../support/traces.js';

let app;
/** Runs once: after the next command has read all that it needs, and before it writes. */
let meanwhile;

@Injectable()
@Implements(UnitOfWork)
class InterruptedUnitOfWork extends SqlUnitOfWork {
  override async saveChanges(options?) {
    const interruption = meanwhile;
    meanwhile = undefined;
    await interruption?.();
    return super.saveChanges(options);
  }
}

const holding = (...words) => tablesHolding(app.env, words);
const erase = ({ send, password }) => send(EraseMeCommand, { password });
const invite = ({ send, accountId }, email, role = 'viewer') =>
  valueOf(send(CreateInvitationCommand, { accountId, email, role }));
const accept = ({ send }, { token }) => valueOf(send(AcceptInvitationCommand, { token }));
const pair = () => Promise.all([app.signUp(), app.signUp()]);

beforeAll(async () => {
  app = await startApplication({ classes: [InterruptedUnitOfWork] });
});
afterAll(() => app.stop());

it('knows how to erase every table: by a foreign key, or by its own declaration', async () => {
  const tableNamed = (name) => app.get(Tables).all.find((table) => table.name === name);
  const cascades = (name) => {
    if (name === 'users' || name === 'accounts') return true;
    const table = tableNamed(name);
    const keys = table?.spec.foreignKeys ?? {};
    const isRequired = (column) => !table.columns.get(column).nullable;
    return Object.keys(keys).some(
      (key) => keys[key].columns.every(isRequired) && cascades(keys[key].table),
    );
  };
  const tables = Object.entries<string[]>(await schemaOf(app.env)).filter(
    ([name]) => !/^(sqlite_|migrations$)/.test(name),
  );

  const forgotten = tables.filter(([name, columns]) => {
    const { withAccount, withUser } = tableNamed(name)?.spec.erasure ?? {};
    // An email is its owner's, whichever account the row belongs to.
    if (name !== 'users' && columns.includes('email') && !withUser) return true;
    return !cascades(name) && !withAccount && !withUser;
  });

  expect(forgotten.map(([name]) => name)).toEqual([]);
});

it("removes queued and parked mail to, from and about a user, and nobody else's", async () => {
  const kim = await app.signUp({ name: 'kimberlite' });
  const [sam, lee] = await pair();
  await accept(kim, await invite(sam, kim.email, 'owner'));
  await invite({ ...kim, accountId: sam.accountId }, fakeEmail());
  await invite(lee, kim.email);
  await invite(lee, `jo${kim.email}`);
  await valueOf(app.send(ForgotPasswordCommand, { email: kim.email }));
  await app.query("UPDATE outbox SET status = 'parked' WHERE type = 'user.password_forgotten'");

  await valueOf(erase(kim));

  expect(await holding(`"${kim.email}`, ` ${kim.email}`, kim.name)).toEqual([]);
  expect(await holding(`jo${kim.email}`)).toEqual(['invitations', 'outbox']);
});

it("erases a transferred animal from its earlier account's queued mail and kept answers", async () => {
  const [kim, sam] = await pair();
  const share = (animalId) =>
    valueOf(kim.send(CreateShareCommand, { animalId, email: fakeEmail(), role: 'viewer' }));
  async function register(name) {
    const animal = { accountId: kim.accountId, name, species: 'cat' };
    const { id } = await valueOf(kim.send(CreateAnimalCommand, animal, { idempotencyKey: name }));
    await share(id);
    return id;
  }
  const animalId = await register('adopted-cat');
  await register('staying-cat');
  const { token } = await valueOf(kim.send(CreateTransferCommand, { animalId, email: sam.email }));
  await valueOf(sam.send(AcceptTransferCommand, { token, accountId: sam.accountId }));
  const everywhere = ['animals', 'changes', 'idempotency_records', 'outbox'];
  expect(await holding('adopted-cat')).toEqual(everywhere);

  await valueOf(erase(sam));

  expect(await holding('adopted-cat')).toEqual([]);
  expect(await holding('staying-cat')).toEqual(everywhere);
});

describe('an erasure that is overtaken', () => {
  it('is refused if someone has just joined', async () => {
    const [kim, sam] = await pair();
    const invitation = await invite(kim, sam.email);
    meanwhile = () => accept(sam, invitation);

    expect(await erase(kim)).toMatchObject({ problem: { code: 'erasure.hand_over_first' } });
  });

  it('takes the account along if the other owner has just left', async () => {
    const [kim, sam] = await pair();
    const { accountId } = kim;
    await accept(sam, await invite(kim, sam.email, 'owner'));
    meanwhile = () => valueOf(sam.send(RemoveMemberCommand, { accountId, userId: sam.userId }));

    await valueOf(erase(kim));

    expect(await holding(accountId)).toEqual([]);
  });

  it('takes along an account that the user has just opened', async () => {
    const kim = await app.signUp();
    meanwhile = () => valueOf(kim.send(CreateAccountCommand, { name: 'opened late' }));

    await valueOf(erase(kim));

    expect(await holding('opened late', kim.userId)).toEqual([]);
  });
});

it.each([
  ['only an event', (kim) => kim.send(ResendVerificationCommand)],
  [
    'only an idempotency record',
    (kim, animalId) => kim.send(RestoreAnimalCommand, { animalId }, { idempotencyKey: 'late' }),
  ],
])('refuses a write of %s that an erasure has overtaken', async (_, write) => {
  const kim = await app.signUp();
  const { id } = await kim.addAnimal();
  meanwhile = () => valueOf(erase(kim));

  expect((await write(kim, id)).ok).toBe(false);
  expect(await holding(kim.userId, kim.accountId)).toEqual([]);
});

it('exports and erases more rows than one statement takes', async () => {
  const kim = await app.signUp();
  const { id } = await kim.addAnimal();
  const digits = [...'0123456789'].map((digit) => `SELECT ${digit} AS n`).join(' UNION ');
  await app.query(
    `INSERT INTO changes (accountId, sequence, type, resourceId, action, at, userId, fields)
     SELECT ?, 100 + a.n * 1000 + b.n * 100 + c.n * 10 + d.n, 'animal', ?, 'updated', '', ?, '{}'
     FROM (${digits}) a, (${digits}) b, (${digits}) c, (${digits}) d`,
    [kim.accountId, id, kim.userId],
  );

  let text = '';
  for await (const part of (await valueOf(kim.send(ExportMeQuery))).content) text += part;
  await valueOf(erase(kim));

  expect(JSON.parse(text).activity).toHaveLength(10_003);
  expect(await holding(kim.accountId)).toEqual([]);
});

(MYSQL_SERVER ? it.skip : it)("leaves nothing in SQLite's files", async () => {
  const kim = await app.signUp({ name: 'kimono-kim' });
  await kim.addAnimal({ name: 'kimono-cat' });
  const isInFiles = () =>
    readdirSync(app.env.DATA_DIR)
      .filter((name) => /\.sqlite(-wal)?$/.test(name))
      .some((name) => readFileSync(join(app.env.DATA_DIR, name)).includes('kimono-'));
  expect(isInFiles()).toBe(true);

  await valueOf(erase(kim));

  expect(isInFiles()).toBe(false);
});
