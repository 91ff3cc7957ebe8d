import type { ShareRole } from '#domain/access/role';
import type { ShareTerms } from '#domain/sharing/share';
import type { Letter } from '../offers/offers.js';
import type { Introduction } from './introduction-read-model.js';

const PROMISES: Readonly<Record<ShareRole, string>> = {
  viewer: 'As a viewer, you can read its records and its care sheet.',
  carer: 'As a carer, you can read its records and its care sheet, and record doses and weights.',
};

export function shareLetter(
  { senderName, animalName, timeZone }: Introduction,
  { role, startsAt, endsAt }: ShareTerms,
): Letter {
  const at = (instant: Date): string =>
    `${instant.toLocaleString('en-GB', { dateStyle: 'long', timeStyle: 'short', timeZone })} (${timeZone})`;
  return {
    subject: `${senderName} has shared ${animalName} with you on Petfolio`,
    lines: [
      `${senderName} has shared ${animalName} with you on Petfolio.`,
      PROMISES[role],
      ...(startsAt ? [`Your access begins on ${at(startsAt)}.`] : []),
      ...(endsAt ? [`Your access, and the link below, end on ${at(endsAt)}.`] : []),
    ],
    path: 'shares/accept',
  };
}

export function transferLetter({ senderName, animalName }: Introduction): Letter {
  return {
    subject: `${senderName} is handing ${animalName} over to you on Petfolio`,
    lines: [
      `${senderName} is handing ${animalName} over to you on Petfolio.`,
      'The animal will move into your account, with all its records, files and history.',
    ],
    path: 'transfers/accept',
  };
}
