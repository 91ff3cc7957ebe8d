import { randomUUID } from 'node:crypto';
import { NestFactory } from '@nestjs/core';
import { CreateAnimalCommand } from '#application/animals/create-animal';
import { RequestContext, systemCaller } from '#application/context/request-context';
import { RegisterCommand } from '#application/identity/register';
import { Mediator } from '#application/mediator/mediator';
import { requestOf } from '#application/mediator/request';
import { Environment } from '#infrastructure/settings/environment';
import { AppModule } from '#server/composition/app-module';
import { fakeAnimal, fakeSignUp } from '../fakers/input.js';
import { TEST_SETTINGS } from './service.js';
import { createStorage, query } from './storage.js';

/** The value of a result that has to be a success. */
export async function valueOf(pending) {
  const result = await pending;
  if (!result.ok) throw new Error(`Expected a success, got ${JSON.stringify(result.problem)}`);
  return result.value;
}

/**
 * The built application in the test's own process, on an empty database, with no HTTP and no jobs
 * running. `classes` adds the test's own requests, handlers and providers. One that
 * `@Implements` a port takes the place of the real adapter.
 */
export async function startApplication({ classes = [], settings = {} } = {}) {
  const storage = await createStorage();
  const env = { ...TEST_SETTINGS, LOG_LEVEL: 'silent', ...storage.env, ...settings };
  let nest;
  try {
    const root = await AppModule.compose(new Environment(env), classes);
    nest = await NestFactory.createApplicationContext(root, { logger: false, abortOnError: false });
  } catch (error) {
    await storage.remove();
    throw error;
  }
  const [context, mediator] = [nest.get(RequestContext), nest.get(Mediator)];

  /** Sends a request as nobody, or as `caller` says: `{ userId }`, `{ isSystem: true }`… */
  function send(type, fields = {}, caller = {}) {
    const whole = { ...systemCaller(randomUUID()), isSystem: false, ...caller };
    return context.runAs(whole, () => mediator.send(requestOf(type, fields)));
  }

  /** A new user with an account of their own, and a `send` that is signed in as them. */
  async function signUp(details = {}) {
    const input = fakeSignUp(details);
    const { user, account } = await valueOf(send(RegisterCommand, input));
    const [userId, accountId] = [user.id, account.id];
    const sendAsUser = (type, fields = {}, caller = {}) =>
      send(type, fields, { userId, ...caller });
    const addAnimal = (animal = {}) =>
      valueOf(sendAsUser(CreateAnimalCommand, { accountId, ...fakeAnimal(animal) }));
    return { ...input, userId, accountId, send: sendAsUser, addAnimal };
  }

  return {
    env,
    send,
    signUp,
    get: (token) => nest.get(token, { strict: false }),
    query: (sql, values = []) => query(env, sql, values),
    async stop() {
      await nest.close();
      await storage.remove();
    },
  };
}
