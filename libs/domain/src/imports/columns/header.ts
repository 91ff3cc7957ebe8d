import { fold } from '../../text/fold.js';
import type { WeightUnit } from '../../weights/weight.js';
import { wordsOf } from '../cells/spellings.js';
import { UNIT_WORDS } from '../cells/weight-cell.js';
import { IMPORT_FIELDS, type DateOrder, type ImportField } from '../import-options.js';
import { FIELD_HEADERS, HEADER_WORDS, TOLD_AT_EVENTS } from './header-words.js';

const ASIDE = /[(（][^)）]*[)）]|\[[^\]]*\]/g;
const DATE_FORMAT = /\b(dd?|tt|mm?)[-/.](?:dd?|mm?)[-/.][yj]{2,4}\b/i;
const QUALIFIERS = new Set(['animal', 'event', 'lastEvent', 'main', 'filler']);
const LONGEST_HEADER = 80;

const signatureOf = (meanings: readonly string[]): string =>
  [...new Set(meanings)].sort().join(' ');

const SIGNATURES = IMPORT_FIELDS.map(
  (field) =>
    [field, FIELD_HEADERS[field].split(', ').map((one) => signatureOf(one.split(' ')))] as const,
);

/** The meanings of the known words that this one is made of, or null. */
function split(word: string): string[] | null {
  if (word === '') return [];
  for (let end = word.length; end > 0; end--) {
    const meaning = HEADER_WORDS.get(word.slice(0, end));
    const rest = meaning && split(word.slice(end));
    if (rest) return [meaning, ...rest];
  }
  return null;
}

function wordsIn(header: string): string[] {
  const spaced = header.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/(?<=\w) ?#/, ' number');
  return wordsOf(spaced.replace(/\bde[- _]sexed/i, 'desexed'));
}

function meaningsOf(header: string): string[] {
  if (header.length > LONGEST_HEADER) return ['unknown'];
  const of = (text: string): string[] =>
    wordsIn(text).flatMap((word) => (UNIT_WORDS.has(word) ? [] : (split(word) ?? 'unknown')));
  // An aside such as "(if known)" changes nothing, but "(owner)" does.
  const asides = of(header.match(ASIDE)?.join(' ') ?? '');
  const telling = asides.filter((meaning) => ['keeper', 'animal', 'birth'].includes(meaning));
  return [...of(header.replace(ASIDE, ' ').replace(DATE_FORMAT, ' ')), ...telling];
}

/** What a column's header says, before its values are looked at. */
export class Header {
  readonly unit: WeightUnit | undefined;
  /** How well it names each field that it could be. Higher is better. */
  readonly ranks = new Map<ImportField, number>();
  private readonly meanings: readonly string[];

  constructor(readonly text: string) {
    const [unit, another] = new Set(wordsIn(text).flatMap((word) => UNIT_WORDS.get(word) ?? []));
    this.unit = another ? undefined : unit;
    // Data portals number their rows as "_id".
    this.meanings = text.startsWith('_') ? ['unknown'] : meaningsOf(text);

    const core = this.meanings.filter((meaning) => !QUALIFIERS.has(meaning));
    if (core.length === 0 && (unit || fold(text) === 'value')) core.push('weight');
    const signatures = [signatureOf(core)];
    if (this.says('animal')) signatures.push(signatureOf([...core, 'animal']));
    const isOfEvent = this.says('event') || this.says('lastEvent');
    const standing =
      (this.says('animal') && core.length > 0 ? 20 : 0) +
      (this.says('main') ? 10 : 0) -
      (isOfEvent ? 40 : 0) +
      // An animal that came in intact may have left neutered.
      (this.says('lastEvent') ? 5 : 0);

    for (const [field, known] of SIGNATURES) {
      const place = known.findIndex((signature) => signatures.includes(signature));
      if (place < 0 || (isOfEvent && !TOLD_AT_EVENTS.includes(field))) continue;
      this.ranks.set(field, standing - place);
    }
  }

  says(meaning: string): boolean {
    return this.meanings.includes(meaning);
  }

  get dateOrder(): DateOrder | undefined {
    const first = DATE_FORMAT.exec(this.text)?.[1];
    if (first === undefined) return undefined;
    return /m/i.test(first) ? 'mdy' : 'dmy';
  }

  /** What a column of weights is of: an animal, as in "Weight Bella (kg)", or a date. */
  get subject(): string {
    return this.text
      .replace(ASIDE, (aside) => (wordsOf(aside).some((word) => UNIT_WORDS.has(word)) ? '' : aside))
      .replace(/(?<=^|[\s_])(?:weight|gewicht)(?=$|[\s_:])|['’]s(?= weight)/gi, '')
      .replace(/[\s_,/]+(?:in )?(\w+)\s*$/, (end, word: string) =>
        word !== 'G' && UNIT_WORDS.has(word.toLowerCase()) ? '' : end,
      )
      .replace(/^[\s_:-]+|[\s_:-]+$/g, '');
  }
}
