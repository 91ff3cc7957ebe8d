import { Injectable } from '@nestjs/common';
import { systemOnly } from '#application/access/policies';
import { Allowed } from '#application/access/policy';
import { RequestContext } from '#application/context/request-context';
import { EventHandler } from '#application/events/event-handler';
import { MailQueue } from '#application/mail/mail-queue';
import { CommandHandler } from '#application/mediator/handler';
import { Command } from '#application/mediator/request';
import { PruneCommand } from '#application/pruning/prune';
import { failure, success } from '#domain/kernel/result';
import { StorageErrors } from '#domain/kernel/storage-errors';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { Courier } from '#infrastructure/events/courier';
import { Leases } from '#infrastructure/events/leases';
import { OutboxBacklog } from '#infrastructure/events/outbox-backlog';
import { OutboxRelay } from '#infrastructure/events/outbox-relay';
import { Tables } from '#infrastructure/tables/tables';
import { startApplication, valueOf } from '../support/application.js';
import { eventually } from '../support/eventually.js';
import { runPetfolio } from '../support/service.js';

let app, cat, dog, script;

@Allowed(systemOnly)
class ScriptedCommand extends Command {}

@CommandHandler(ScriptedCommand)
class ScriptedHandler {
  execute = () => script();
}

class Listener extends EventHandler {
  events = [{ type: 'bell.rang' }];
  maxAttempts = 2;
  heard = [];
  react = async (event) => event;

  async handle(event) {
    this.heard.push({ ...event, caller: app.get(RequestContext).caller() });
    await this.react(event);
  }
}

@Injectable()
class Cat extends Listener {
  name = 'cat';
}

@Injectable()
class Dog extends Listener {
  name = 'dog';
}

function raise(count, { type = 'bell.rang', caller = {} } = {}) {
  script = async () => {
    for (let n = 0; n < count; n++) app.get(UnitOfWork).raise({ type, data: { n } });
    await app.get(UnitOfWork).saveChanges();
    return success();
  };
  return app.send(ScriptedCommand, {}, { isSystem: true, ...caller });
}

const daysAgo = (days) => new Date(Date.now() - days * 86_400_000).toISOString();
const letTimePass = () => app.query('UPDATE outbox SET dueAt = ?', [daysAgo(1)]);
const rows = () => app.query('SELECT * FROM outbox ORDER BY handler, id');
const deliverTo = (handler) => app.get(Courier).deliverBatch(handler);
const refuse = () => Promise.reject(new Error('Fast\nasleep'));

beforeAll(async () => {
  app = await startApplication({ classes: [ScriptedCommand, ScriptedHandler, Cat, Dog] });
  [cat, dog] = [app.get(Cat), app.get(Dog)];
});
afterAll(() => app.stop());
beforeEach(async () => {
  await app.query('DELETE FROM outbox');
  for (const listener of [cat, dog]) Object.assign(listener, { heard: [], react: () => undefined });
});

it('writes no row for an event that nobody wants', async () => {
  await valueOf(raise(1, { type: 'leaf.fell' }));

  expect(await rows()).toEqual([]);
});

it('leaves no event and no mail when the command fails after saving', async () => {
  script = async () => {
    app.get(UnitOfWork).raise({ type: 'bell.rang', data: {} });
    app.get(MailQueue).add({ to: 'sam@example.org', subject: 'Hello', lines: [] });
    await app.get(UnitOfWork).saveChanges();
    return failure(StorageErrors.idTaken);
  };

  expect(await app.send(ScriptedCommand, {}, { isSystem: true })).toMatchObject({ ok: false });
  expect(await rows()).toEqual([]);
});

it("gives every handler the same event, with its request's id and trace", async () => {
  const caller = { requestId: 'cause', traceparent: `00-${'a'.repeat(32)}-${'b'.repeat(16)}-01` };
  await raise(1, { caller });

  await Promise.all([cat, dog].map(deliverTo));

  const event = { id: cat.heard[0].id, data: { n: 0 }, requestId: 'cause', caller };
  expect([...cat.heard, ...dog.heard]).toMatchObject([event, event]);
  expect(await rows()).toMatchObject(Array(2).fill({ status: 'delivered', data: null }));
});

it('retries and parks only what fails, until "petfolio outbox" frees it', async () => {
  cat.react = ({ data }) => (data.n === 0 ? refuse() : undefined);
  await raise(2);

  await Promise.all([cat, dog].map(deliverTo));
  const [failed] = await rows();
  expect(failed).toMatchObject({ status: 'pending', attempts: 1, lastError: 'Fast asleep' });
  expect(Date.parse(failed.dueAt) - Date.parse(failed.occurredAt)).toBeGreaterThanOrEqual(500);
  for (let round = 0; round < 2; round++) {
    await letTimePass();
    await Promise.all([cat, dog].map(deliverTo));
  }
  expect([cat, dog].map(({ heard }) => heard.map(({ data }) => data.n))).toEqual([
    [0, 1, 0],
    [0, 1],
  ]);

  const listed = await runPetfolio(['outbox'], app.env);
  expect(listed.output).toMatch(RegExp(`1 parked for cat.*${failed.id}.*Fast asleep`, 's'));
  expect(await runPetfolio(['outbox', 'retry', failed.id], app.env)).toMatchObject({ code: 0 });
  cat.react = () => undefined;
  await deliverTo(cat);
  expect((await rows()).map(({ status }) => status)).toEqual(Array(4).fill('delivered'));
});

it('discards one parked event and retries all, and touches none that is not parked', async () => {
  await raise(3);
  await app.query("UPDATE outbox SET status = 'parked', attempts = 2 WHERE handler = 'cat'");
  const [unwanted, ...others] = await rows();
  const outbox = (...args) => runPetfolio(['outbox', ...args], app.env);

  expect(await app.get(OutboxBacklog).discard(others.at(-1).id)).toBe(false);
  expect(await outbox('discard', unwanted.id)).toMatchObject({ code: 0 });
  expect((await outbox('retry', 'all')).output).toContain('2 parked event(s)');

  expect(await rows()).toMatchObject(
    others.map(({ id }) => ({ id, status: 'pending', attempts: 0 })),
  );
});

it.each([
  ['retry', 'Use "petfolio outbox"'],
  ['retry nothing', 'Nothing is parked with the id "nothing".'],
])('refuses "petfolio outbox %s"', async (args, message) => {
  const outcome = await runPetfolio(['outbox', ...args.split(' ')], app.env);

  expect(outcome).toEqual({ code: 1, output: expect.stringContaining(message) });
});

it('renews the lease of a handler that is still at work', async () => {
  await raise(1);
  let leasedUntil, renewedUntil;
  cat.react = async () => {
    [{ dueAt: leasedUntil }] = await rows();
    await eventually(async () => {
      [{ dueAt: renewedUntil }] = await rows();
      expect(renewedUntil).not.toBe(leasedUntil);
    });
  };

  await deliverTo(cat);

  expect(Date.parse(renewedUntil)).toBeGreaterThan(Date.parse(leasedUntil));
});

it('delivers each event once, however many relays compete', async () => {
  await raise(150);

  await Promise.all(
    [1, 2, 3, 4].map(async () => {
      while (await deliverTo(cat));
    }),
  );

  expect(cat.heard.map(({ data }) => data.n).sort((a, b) => a - b)).toEqual([...Array(150).keys()]);
});

it('takes over a lease that has run out, and ignores what its old holder says', async () => {
  await raise(1);
  const leases = app.get(Leases);
  const abandoned = await leases.take(cat);
  expect(await deliverTo(cat)).toBe(false);

  await letTimePass();
  await leases.renew(abandoned);
  expect(await deliverTo(cat)).toBe(false);
  await letTimePass();
  await deliverTo(cat);
  const { id } = abandoned.deliveries[0];
  await leases.settle(abandoned, [{ id, attempts: 9, error: 'Late', pauseMs: null }]);

  expect(cat.heard).toHaveLength(1);
  expect((await rows())[0]).toMatchObject({ status: 'delivered', attempts: 1 });
});

it('lets no slow handler hold up another, and finishes its batch before stopping', async () => {
  let wakeCat;
  const nap = new Promise((resolve) => (wakeCat = resolve));
  cat.react = () => nap;
  await raise(100);
  const relay = app.get(OutboxRelay);

  await relay.run();
  await eventually(() => expect([cat.heard.length, dog.heard.length]).toEqual([32, 100]));
  const finished = relay.finish();
  wakeCat();
  await finished;

  expect((await rows()).filter(({ status }) => status === 'delivered')).toHaveLength(132);
});

it('prunes in batches what was delivered over a day ago, and nothing that waits', async () => {
  await raise(600);
  await app.query("UPDATE outbox SET status = 'delivered', deliveredAt = ? WHERE handler = 'cat'", [
    daysAgo(1.1),
  ]);
  const [recent, older] = await rows();
  await app.query('UPDATE outbox SET deliveredAt = ? WHERE id = ?', [daysAgo(0.9), recent.id]);
  await app.query('UPDATE outbox SET deliveredAt = ? WHERE id = ?', [daysAgo(1.05), older.id]);
  const prune = () => valueOf(app.send(PruneCommand, {}, { isSystem: true }));

  expect([await prune(), await prune(), await prune()]).toEqual([500, 99, 0]);
  expect(await rows()).toHaveLength(601);
});

it('prunes every table that has an expiresAt, through an index', () => {
  const expiring = app.get(Tables).all.filter((t) => t.columns.has('expiresAt') || t.spec.expiry);

  const neglected = expiring.filter(
    ({ spec }) =>
      !Object.values(spec.indexes ?? {}).some(([first]) => first === spec.expiry?.column),
  );

  expect(expiring.map(({ name }) => name)).toEqual(
    expect.arrayContaining(['outbox', 'idempotency_records', 'invitations', 'refresh_tokens']),
  );
  expect(neglected.map(({ name }) => name)).toEqual([]);
});
