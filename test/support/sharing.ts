import { fakeEmail } from '../fakers/input.js';
import { ok } from './client.js';
import { signUp } from './people.js';

export const inHours = (hours) => new Date(Date.now() + hours * 3_600_000).toISOString();

export function offerShare({ api }, animalId, terms = {}) {
  return ok(api.createShare({ animalId, email: fakeEmail(), role: 'carer', ...terms }));
}

/** A user, new unless given, who has accepted a share. The share is their `share`. */
export async function addSitter(owner, animalId, terms = {}, user?) {
  const sitter = user ?? (await signUp());
  const { token } = await offerShare(owner, animalId, { ...terms, email: sitter.email });
  return { ...sitter, share: await ok(sitter.api.acceptShare({ token })) };
}

export function offerTransfer({ api }, animalId, email = fakeEmail()) {
  return ok(api.createTransfer({ animalId, email }));
}

export function acceptTransfer({ api, accountId }, { token }) {
  return api.acceptTransfer({ token, accountId });
}

export async function handOver(owner, animalId, newOwner) {
  return ok(acceptTransfer(newOwner, await offerTransfer(owner, animalId, newOwner.email)));
}
