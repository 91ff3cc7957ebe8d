import { fakeAnimal, fakeSignUp } from '../fakers/input.js';
import { clientFor, ok } from './client.js';

/** The server that the journeys share: its `url`, its settings as `env`, and its `logFile`. */
export function sharedService() {
  return JSON.parse(process.env.PETFOLIO_UNDER_TEST);
}

export function anonymous(service = sharedService()) {
  return clientFor(service.url);
}

/** A new user, signed in, with an account of their own. */
export async function signUp(details = {}, service = sharedService()) {
  const input = fakeSignUp(details);
  const { user, account, ...tokens } = await ok(anonymous(service).register(input));
  const api = clientFor(service.url, tokens.accessToken);
  return {
    ...input,
    ...tokens,
    userId: user.id,
    accountId: account.id,
    api,
    addAnimal: (animal) => ok(api.createAnimal({ accountId: account.id, ...fakeAnimal(animal) })),
  };
}
