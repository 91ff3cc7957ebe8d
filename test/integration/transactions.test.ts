import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { onAccount } from '#application/access/policies';
import { Allowed } from '#application/access/policy';
import { CreateAnimalCommand } from '#application/animals/create-animal';
import { ListAnimalsQuery } from '#application/animals/list-animals';
import { EventHandler } from '#application/events/event-handler';
import { CommandHandler } from '#application/mediator/handler';
import { Mediator } from '#application/mediator/mediator';
import { Command, requestOf } from '#application/mediator/request';
import { RequestErrors } from '#application/transactions/transaction-errors';
import { Animal } from '#domain/animals/animal';
import { AnimalErrors } from '#domain/animals/animal-errors';
import { AnimalRegistered } from '#domain/animals/animal-events';
import { AnimalRepository } from '#domain/animals/animal-repository';
import { failure, success } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { TODAY } from '../fakers/entities.js';
import { startApplication, valueOf } from '../support/application.js';

/** Its handler is whatever the test passes as `work`. */
@Allowed(onAccount('edit'))
class ScriptCommand extends Command {}

@CommandHandler(ScriptCommand)
class ScriptHandler {
  execute = ({ work }) => work();
}

/** Only an event that somebody wants is written to the outbox. */
@Injectable()
class Listener extends EventHandler {
  name = 'listener';
  events = [AnimalRegistered];
  async handle() {}
}

const REFUSED = failure(AnimalErrors.notFound);

let app, kim;
beforeAll(async () => {
  app = await startApplication({
    classes: [ScriptHandler, Listener],
    settings: { DATABASE_POOL_SIZE: '2' },
  });
});
afterAll(() => app.stop());
beforeEach(async () => (kim = await app.signUp()));

const run = (work, caller = {}) =>
  kim.send(ScriptCommand, { accountId: kim.accountId, work }, caller);
const nested = (type, fields) =>
  app.get(Mediator).send(requestOf(type, { accountId: kim.accountId, ...fields }));
const addNested = (name) => valueOf(nested(CreateAnimalCommand, { species: 'cat', name }));

async function save(...animals) {
  for (const details of animals) {
    const animal = Animal.register(
      randomUUID(),
      kim.accountId,
      { species: 'cat', ...details },
      TODAY,
    );
    app.get(AnimalRepository).add(animal);
  }
  await app.get(UnitOfWork).saveChanges();
}

async function visibleNames() {
  const page = await valueOf(kim.send(ListAnimalsQuery, { accountId: kim.accountId, limit: 200 }));
  return page.items.map(({ name }) => name);
}

/** Exactly these animals exist, each with one entry in the change log and one event. */
async function expectOnly(...names) {
  const ofAccount = [kim.accountId];
  const log = await app.query(
    'SELECT sequence, type FROM changes WHERE accountId = ? ORDER BY sequence',
    ofAccount,
  );
  const events = await app.query(
    "SELECT id FROM outbox WHERE handler = 'listener' AND accountId = ?",
    ofAccount,
  );

  expect(await visibleNames()).toEqual(names.sort());
  expect(log.map(({ sequence }) => sequence)).toEqual(log.map((_, n) => n + 1));
  expect(log.filter(({ type }) => type === 'animal')).toHaveLength(names.length);
  expect(events).toHaveLength(names.length);
}

describe('a command leaves nothing', () => {
  it('when its save fails half-way', async () => {
    const result = await run(async () => {
      await save({ name: 'First', reference: 'A-1' });
      await save({ name: 'Second', reference: 'A-1' });
      return success();
    });

    expect(result).toEqual(failure(AnimalErrors.referenceTaken));
    await expectOnly();
  });

  it('when it throws after saving', async () => {
    const work = () => save({ name: 'Tom' }).then(() => Promise.reject(new Error('A bug')));

    await expect(run(work)).rejects.toThrow('A bug');
    await expectOnly();
  });

  it('when its caller hangs up before the commit', async () => {
    const cancellation = new AbortController();
    const work = () => save({ name: 'Tom' }).then(() => success(cancellation.abort()));

    const result = await run(work, { cancellation: cancellation.signal });

    expect(result).toEqual(failure(RequestErrors.cancelled));
    await expectOnly();
  });
});

describe('a command sent from inside a handler', () => {
  it.each([
    ['commits', success(), ['Inner', 'Outer']],
    ['rolls back', REFUSED, []],
  ])('%s with the outer one', async (_what, result, names) => {
    await run(async () => {
      await addNested('Inner');
      await save({ name: 'Outer' });
      return result;
    });

    await expectOnly(...names);
  });

  it('undoes only its own work when it fails', async () => {
    await run(async () => {
      await addNested('Before');
      await nested(ScriptCommand, { work: () => addNested('Undone').then(() => REFUSED) });
      await addNested('After');
      return success();
    });

    await expectOnly('Before', 'After');
  });
});

it('shows uncommitted rows to their own command and to nobody else', async () => {
  let whenSaved, finish;
  const saved = new Promise((resolve) => (whenSaved = resolve));
  const command = run(async () => {
    await save({ name: 'Tom' });
    whenSaved(await valueOf(nested(ListAnimalsQuery, {})));
    return new Promise((resolve) => (finish = resolve));
  });

  const [inside, outside] = [await saved, await visibleNames()];
  finish(success());
  await command;

  expect([inside.items.length, outside]).toEqual([1, []]);
  await expectOnly('Tom');
});

it('keeps fifty commands at once whole on two connections, while a third of them fail', async () => {
  const numbers = Array.from({ length: 50 }, (_, n) => n);
  const fails = (n) => n % 3 === 0;
  const seen = [];

  await Promise.all(
    numbers.map(async (n) => {
      await run(async () => {
        await save({ name: `${n}a` });
        await addNested(`${n}b`);
        return fails(n) ? REFUSED : success();
      });
      seen.push(await visibleNames());
    }),
  );

  const kept = numbers.filter((n) => !fails(n)).flatMap((n) => [`${n}a`, `${n}b`]);
  await expectOnly(...kept);
  expect(seen.flat().filter((name) => !kept.includes(name))).toEqual([]);
  expect(seen.filter((names) => names.length % 2 === 1)).toEqual([]);
});

describe('a repository', () => {
  const find = (id) => run(async () => success(await app.get(AnimalRepository).find(id)));

  it('throws for an id that is undefined', async () => {
    await kim.addAnimal();

    await expect(find(undefined)).rejects.toThrow('undefined');
  });

  it("does not find another account's row", async () => {
    const { id } = await (await app.signUp()).addAnimal();

    expect(await find(id)).toEqual(success(null));
  });

  it('does not write into another account', async () => {
    const { accountId } = await app.signUp();
    const work = () => {
      const stray = Animal.register(
        randomUUID(),
        accountId,
        { species: 'cat', name: 'Tom' },
        TODAY,
      );
      app.get(AnimalRepository).add(stray);
      return save();
    };

    await expect(run(work)).rejects.toThrow("outside the request's scope");
  });

  it('refuses to work outside a request', async () => {
    await expect(app.get(AnimalRepository).find(randomUUID())).rejects.toThrow(
      'no request context',
    );
  });
});

it.each(['name', '-createdAt'])(
  'pages 500 rows of one millisecond by %s, each once',
  async (sort) => {
    const animals = Array.from({ length: 500 }, (_, n) =>
      n % 2 ? { name: 'Tom' } : { reference: `R${n}` },
    );
    await run(() => save(...animals).then(success));

    const listed = [];
    let cursor;
    do {
      const page = await valueOf(
        kim.send(ListAnimalsQuery, { accountId: kim.accountId, sort, limit: 7, cursor }),
      );
      listed.push(...page.items);
      cursor = page.nextCursor;
    } while (cursor);

    expect(new Set(listed.map(({ createdAt }) => createdAt)).size).toBe(1);
    expect([listed.length, new Set(listed.map(({ id }) => id)).size]).toEqual([500, 500]);
  },
);
