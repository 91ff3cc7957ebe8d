import { DateTime } from 'luxon';

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export function listed(items: readonly string[]): string {
  return new Intl.ListFormat('en-GB').format(items);
}

/** The parts that are known, one after another. */
export function phrase(separator: string, ...parts: (string | false | null)[]): string {
  return parts.filter(Boolean).join(separator);
}

function formatted(date: string, format: string): string {
  // No-break spaces keep a date on one line.
  const text = DateTime.fromISO(date, { zone: 'utc', locale: 'en-US' }).toFormat(format);
  return text.replaceAll(' ', '\u00a0');
}

/** The month is a word, so it reads the same in every country. A partial date stays partial. */
export function dateInWords(date: string): string {
  const partsKnown = date.split('-').length;
  return formatted(date, ['d', 'MMM', 'yyyy'].slice(-partsKnown).join(' '));
}

export function dayInWords(date: string): string {
  return formatted(date, 'ccc d MMM yyyy');
}
