import { refuse } from '../../kernel/rule.js';

const PLAIN = /^[a-z0-9](?:[ -~]*[!-~])?$/i;
/** Control characters, and the colour codes of a terminal. */
const INVISIBLE = /\p{Cc}\[[\d;]+m|(?![\t\r\n])[\p{Cc}\uFEFF\u200B]/gu;
const QUOTED = /^(?:"([^"]*)"|'([^']*)'|="([^"]*)"|"([^"]*)|([^"]*[^"\d])")$/;
/** What programs write for no value. "Nan" and "Na" are names, so the letter case counts. */
const NO_VALUE =
  /^(?:[-–—?.]+|#?[Nn]\/[Aa]|n\.a\.|k\. ?A\.|NA|NaN|nan|NULL|null|\\N|0000-00-00(?: 00:00:00)?)$/;
const NOT_KNOWN = /^(?:unknown|unk|none|not known|not given|unbekannt|keine?r?|keine angabe)$/i;
const SPREADSHEET_ERROR = /^#(?:ERROR.*|[A-ZÜ/0]+[!?]|NV|#+)$/;
/** What a spreadsheet would run, or would turn into a number or a date. */
const NOT_TEXT_TO_A_SPREADSHEET = /^(?:[=+\-@＝＋－＠]|[\d.,][\d.,:/ eE+-]*$)/;

function tidy(raw: string): string {
  let text = raw;
  if (!PLAIN.test(text) || text.endsWith('"')) {
    text = text.replace(INVISIBLE, '').normalize().trim();
    text = text.replace(QUOTED, '$1$2$3$4$5').trim();
  }
  return NO_VALUE.test(text) ? '' : text;
}

function needsApostrophe(text: string): boolean {
  if (NOT_TEXT_TO_A_SPREADSHEET.test(text) || text.startsWith("''")) return true;
  return tidy(text) !== text || isGuarded(text);
}

function isGuarded(raw: string): boolean {
  return raw.startsWith("'") && needsApostrophe(raw.slice(1));
}

/** Text in a form that a spreadsheet leaves alone, and that `cellText` reads back exactly. */
export function guarded(text: string): string {
  return needsApostrophe(text) ? `'${text}` : text;
}

/** A cell without its stray spaces and quotes. It is empty when it holds no value. */
export function cellText(raw = ''): string {
  if (raw === '') return raw;
  return isGuarded(raw) ? raw.slice(1) : tidy(raw);
}

/** For a cell that is not free text, where "unknown" is no value either. */
export function saysUnknown(text: string): boolean {
  return NOT_KNOWN.test(text);
}

export function refuseCell(reason: string): never {
  return refuse('cell', reason);
}

export function assertNoSpreadsheetError(text: string): void {
  if (SPREADSHEET_ERROR.test(text)) refuseCell("holds a spreadsheet's error");
}
