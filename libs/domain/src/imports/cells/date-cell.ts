import { fold } from '../../text/fold.js';
import { CalendarDate } from '../../time/calendar-date.js';
import type { DateOrder } from '../import-options.js';
import { refuseCell } from './cell-text.js';

const MONTHS = [
  'january januar janner',
  'february februar',
  'march marz maerz mrz',
  'april',
  'may mai',
  'june juni',
  'july juli',
  'august',
  'september',
  'october oktober',
  'november',
  'december dezember',
].map((names) => names.split(' '));

const WEEKDAY =
  /^(?:(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?|(?:mon|diens|donners|frei|sams|sonn)tag|mittwoch|mo|di|mi|do|fr|sa|so)\b[.,]* ?/;
const TIME =
  /(?:^|t|,? (?:at |um )?)(\d{1,2})(?::(\d{2})(?::\d{2}(?:[.,]\d+)?)?|(?= ?(?:[ap]\.?m|uhr))) ?(?:([ap])\.?m\.?|uhr|h)? ?(?:z|utc|gmt|[a-z]{1,3}t)? ?(?:[+-]\d{2}(?::?\d{2})?)?(?= \d{4}$|$)/;
const YEAR_FIRST = /^(\d{4})(?:[-/. ] ?(\d{1,2})(?:[-/. ] ?(\d{1,2}))?)?(?:\.|\.0+)?$/;
const COMPACT = /^((?:18|19|2\d)\d{2})(\d{2})(\d{2})(?:t?(\d{2})(\d{2})(?:\d{2})?z?|\.0+)?$/;
const YEAR_LAST = /^(\d{1,2})([-/. ]) ?(\d{1,2})\2 ?(\d{4}|\d{2})$/;
/** A year that a spreadsheet has formatted as any other number. */
const YEAR_AS_NUMBER = /^([12])(?:[.,' ](\d{3})|[.,](\d{1,3})0*e\+?0*3)$/;
const MONTH_YEAR = /^(\d{1,2})[-/.](\d{4})$/;
/** Days since 1900, as a spreadsheet shows a date that has lost its format: 1982 to 2064. */
const SERIAL = /^[345]\d{4}(?:\.0+)?$/;
const SERIAL_ZERO = CalendarDate.parse('1899-12-30');

/** A date as it stands in a cell. */
export interface WrittenDate {
  readonly year: string;
  readonly month?: number;
  readonly day?: number;
  readonly time?: string;
  /** Set when day and month are both numbers before the year. `day` then holds the first. */
  readonly separator?: string;
}

const twoDigits = (value: number): string => String(value).padStart(2, '0');
const numberOf = (digits?: string): number | undefined => (digits ? Number(digits) : undefined);

function timeIn([, hours, minutes = '00', half]: RegExpExecArray): string {
  const hour = Number(hours);
  return `${twoDigits(half && hour <= 12 ? (hour % 12) + (half === 'p' ? 12 : 0) : hour)}:${minutes}`;
}

function withMonthName(text: string): WrittenDate | null {
  const parts = text.replace(/(\d)(?:st|nd|rd|th)\b|\b(?:of|den)\b/g, '$1').match(/\d+|\p{L}+/gu);
  const [word = '', ...otherWords] = parts?.filter((part) => !/\d/.test(part)) ?? [];
  const month = MONTHS.findIndex((names) => names.some((name) => name.startsWith(word))) + 1;
  if (word.length < 3 || month === 0 || otherWords.length > 0) return null;

  const [first = '', second, third] = parts?.filter((part) => part !== word) ?? [];
  // "Mar-20" may be a day or a year.
  if (second === undefined) return first.length === 4 ? { year: first, month } : null;
  const [year, day] = first.length === 4 ? [first, second] : [second, first];
  const fits = third === undefined && day.length <= 2 && [2, 4].includes(year.length);
  return fits ? { year, month, day: Number(day) } : null;
}

function dateIn(text: string): WrittenDate | null {
  let parts = YEAR_FIRST.exec(text);
  if (parts) {
    const month = /^\d{4}\.0+$/.test(text) ? undefined : numberOf(parts[2]);
    return { year: parts[1] ?? '', month, day: numberOf(parts[3]) };
  }
  if ((parts = YEAR_LAST.exec(text))) {
    const [, day, separator, month, year = ''] = parts;
    return { year, month: Number(month), day: Number(day), separator };
  }
  if ((parts = COMPACT.exec(text))) {
    const [, year = '', month, day, hour, minute = ''] = parts;
    return { year, month: Number(month), day: Number(day), time: hour && `${hour}:${minute}` };
  }
  if ((parts = MONTH_YEAR.exec(text))) return { year: parts[2] ?? '', month: Number(parts[1]) };
  if ((parts = YEAR_AS_NUMBER.exec(text))) return { year: parts.slice(1).join('').padEnd(4, '0') };
  if (!SERIAL.test(text)) return withMonthName(text);
  const { year, month, day } = SERIAL_ZERO.plus(Number(text), 'day');
  return { year: String(year), month, day };
}

export function writtenDate(cell: string): WrittenDate | null {
  if (cell.length > 60) return null;
  if (/^[\d/.-]+$/.test(cell)) return dateIn(cell);
  const text = fold(cell).replace(WEEKDAY, '');
  const time = TIME.exec(text);
  const date = dateIn(text.replace(TIME, '').trim());
  return date && time ? { ...date, time: timeIn(time) } : date;
}

/** True for a whole date that could not also be a weight or an id. */
export function looksLikeDate(cell: string): boolean {
  const date = SERIAL.test(cell) ? null : writtenDate(cell);
  return date?.day !== undefined && date.day <= 31 && (date.month ?? 0) <= 31;
}

/** The order that this date proves, `either` if it needs one, or null if it does neither. */
export function orderShownBy({
  separator,
  day = 0,
  month = 0,
}: WrittenDate): DateOrder | 'either' | null {
  if (separator === undefined || day === month || Math.min(day, month) > 12) return null;
  if (Math.max(day, month) > 31 || Math.min(day, month) === 0) return null;
  if (day > 12) return 'dmy';
  return month > 12 ? 'mdy' : 'either';
}

/** As `YYYY`, `YYYY-MM` or `YYYY-MM-DD`. A year of two digits is the latest that has begun. */
export function readDate(
  cell: string,
  order: DateOrder | undefined,
  today: CalendarDate,
): { date: string; time?: string } {
  const written = writtenDate(cell) ?? refuseCell('is not a date');
  const { month, day, time, separator } = written;
  const isMonthFirst = separator !== undefined && (order ?? orderShownBy(written)) === 'mdy';
  const parts = (isMonthFirst ? [day, month] : [month, day]).filter((part) => part !== undefined);

  let year = Number(written.year);
  if (written.year.length === 2) year += year + 2000 > today.year ? 1900 : 2000;
  // Programs write midnight where they have no time.
  return {
    date: [year, ...parts.map(twoDigits)].join('-'),
    time: time === '00:00' ? undefined : time,
  };
}

export function writtenTime(cell: string): string | null {
  const text = fold(cell).replace(/^(\d{1,2})\.(\d{2})(?= ?(?:[ap]m|uhr))/, '$1:$2');
  const time = TIME.exec(text);
  return time?.[0] === text ? timeIn(time) : null;
}
