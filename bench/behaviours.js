// What each behaviour adds to a request, apart from any statement that it runs. The log goes to
// standard output, so the figures go to standard error.
import 'reflect-metadata';
import { Console } from 'node:console';
import { randomUUID } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { NestFactory } from '@nestjs/core';
import { RightsReadModel } from '#application/access/rights-read-model';
import { GetAnimalQuery } from '#application/animals/get-animal';
import { RequestContext, systemCaller } from '#application/context/request-context';
import { PIPELINE } from '#application/mediator/pipeline';
import { requestOf } from '#application/mediator/request';
import { RecordWeightCommand } from '#application/weights/record-weight';
import { Environment } from '#infrastructure/settings/environment';
import { AppModule } from '#server/composition/app-module';
import { createStorage } from '../test/support/storage.js';
import { median } from './figures.js';
import { CONNECTIONS } from './http/measure.js';

const [ROUNDS, TURNS] = [7, 1000];

const storage = await createStorage(null);
const root = await AppModule.compose(new Environment(storage.env));
const app = await NestFactory.createApplicationContext(root, { logger: false });

const [animalId, accountId, userId] = [randomUUID(), randomUUID(), randomUUID()];
const rights = { accountId, animalId, timeZone: 'UTC', role: 'owner', animalDeleted: false };
app.get(RightsReadModel).onAnimal = () => Promise.resolve(rights);
const handler = () => Promise.resolve({ ok: true, value: null });

async function microsecondsOf(step, request) {
  const rounds = [];
  while (rounds.length < ROUNDS) {
    const startedAt = performance.now();
    for (let turn = 0; turn < TURNS; turn++) {
      for (let n = 0; n < CONNECTIONS; n++) await step(request);
      await nextTurn();
    }
    rounds.push(((performance.now() - startedAt) * 1000) / (TURNS * CONNECTIONS));
  }
  return median(rounds);
}

async function measureAll() {
  const weighing = { animalId, value: 4.2, unit: 'kg', measuredOn: '2025-10-01' };
  const requests = [
    requestOf(GetAnimalQuery, { animalId }),
    requestOf(RecordWeightCommand, weighing),
  ];
  const chains = [...PIPELINE.map((type) => [type.name, [type]]), ['All together', PIPELINE]];
  const costs = {};
  for (const request of requests) {
    const type = request.constructor;
    const bare = await microsecondsOf(handler, request);
    for (const [name, types] of chains) {
      const step = types.reduceRight((next, one) => app.get(one).wrap(type, next), handler);
      const cost = step === handler ? 0 : (await microsecondsOf(step, request)) - bare;
      (costs[name] ??= {})[`${type.name}, µs`] = Number(cost.toFixed(1));
    }
  }
  new Console(process.stderr).table(costs);
}

try {
  const caller = { ...systemCaller(randomUUID()), isSystem: false, userId };
  await app.get(RequestContext).runAs(caller, measureAll);
} finally {
  await app.close();
  await storage.remove();
}
