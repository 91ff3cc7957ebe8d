import type { AgendaItem } from '#domain/agenda/agenda-item';
import type { Digest } from '#domain/reminders/digest';
import type { Mail } from '../mail/mail.js';
import type { Recipient } from './reminder-read-model.js';

/** A shelter may have thousands. The agenda has the rest. */
const MAX_LINES_PER_SECTION = 50;

function lineOf({ kind, date, time, source }: AgendaItem): string {
  const when = time === null ? date : `${date} ${time}`;
  return `- ${when}  ${source.animalName}: ${source.title} (${source.amount ?? kind})`;
}

function section(heading: string, items: readonly AgendaItem[]): string[] {
  if (items.length === 0) return [];
  const lines = items.slice(0, MAX_LINES_PER_SECTION).map(lineOf);
  const more = items.length - lines.length;
  return ['', heading, ...lines, ...(more > 0 ? [`and ${more} more`] : [])];
}

export function digestMail(
  { userId, email, name, accountName }: Recipient,
  { overdue, coming }: Digest,
): Mail {
  return {
    to: email,
    userId,
    subject: `Care reminder for ${accountName}: ${overdue.length} overdue, ${coming.length} coming up`,
    lines: [
      `Hello ${name},`,
      ...section('Overdue', overdue),
      ...section('Coming up', coming),
      '',
      'You can turn these reminders off in your profile. The whole agenda is here:',
    ],
    link: { path: 'agenda' },
  };
}
