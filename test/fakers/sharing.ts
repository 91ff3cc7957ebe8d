import { Email } from '#domain/identity/email';
import { Share } from '#domain/sharing/share';
import { Transfer } from '#domain/sharing/transfer';
import { anId, NOW, stored } from './entities.js';

export const hoursOn = (hours) => new Date(NOW.getTime() + hours * 3_600_000);

export function anOpening() {
  const email = Email.parse('sam@example.org');
  return { id: anId(), accountId: 'ours', offeredBy: 'kim', email, tokenHash: 'hashed', now: NOW };
}

export function shareTerms(terms = {}) {
  return { role: 'carer', startsAt: null, endsAt: null, ...terms };
}

export function aShare(terms = {}, animalId = 'mabel') {
  return stored(Share.extend(anOpening(), animalId, shareTerms(terms)));
}

export function aTransfer(animalId = 'mabel') {
  return stored(Transfer.extend(anOpening(), animalId));
}
