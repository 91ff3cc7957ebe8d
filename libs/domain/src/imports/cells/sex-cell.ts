import type { Sex } from '../../animals/animal-details.js';
import { bySpelling, wordsOf } from './spellings.js';
import { readYesOrNo } from './yes-or-no-cell.js';

const SEX_WORDS = bySpelling<Sex>({
  male: `m, male, boy, ♂, mn, nm, mc, cm, mi, mk, buck, boar, tom, stallion, gelding, männlich,
    maennlich, männl, männchen, r, rüde, ruede, kater, rammler, bock, hengst, wallach`,
  female: `f, w, female, girl, ♀, fs, sf, fn, fi, wk, bitch, doe, sow, queen, mare, hen, weiblich, weibl,
    weibchen, h, hündin, huendin, katze, kätzin, häsin, stute`,
  unknown: 'u, unknown, unk, unsexed, undetermined, unbekannt',
});

const NEUTERED_WORDS = bySpelling({
  yes: `neutered, neuter, spayed, spay, castrated, altered, fixed, desexed, sterilised, sterilized,
    fixated, gelding, mn, nm, mc, cm, mk, fs, sf, fn, wk, k, kastriert, kastr, kastrat, sterilisiert, wallach`,
  no: 'intact, entire, unaltered, unneutered, unspayed, fertile, mi, fi, unkastriert, intakt',
});

/** What a word for neutering says of the sex, where nothing else does. */
const IMPLIED_SEX = bySpelling<Sex>({ male: 'neutered, castrated', female: 'spayed, spay' });

const DENIALS = new Set(['not', 'non', 'un', 'nicht']);

function neuteredIn(words: readonly string[]): boolean | undefined {
  const said = words.map((word) => NEUTERED_WORDS.get(word)).find(Boolean);
  const isDenied = words.some((word) => DENIALS.has(word));
  return said === undefined ? undefined : (said === 'yes') !== isDenied;
}

const isKnown = (word: string): boolean =>
  SEX_WORDS.has(word) || NEUTERED_WORDS.has(word) || DENIALS.has(word);

export function readNeutered(cell: string): boolean | null {
  const words = wordsOf(cell);
  return readYesOrNo(cell) ?? (words.every(isKnown) ? neuteredIn(words) : null) ?? null;
}

/** Shelters write N for a neutered male and S for a spayed female. */
const LETTERS: Readonly<Record<string, string>> = { n: 'neutered', s: 'spayed' };

export function readSex(cell: string): { sex?: Sex; neutered?: boolean } | null {
  const words = wordsOf(cell).map((word) => (word.length === 1 ? (LETTERS[word] ?? word) : word));
  const [said, another] = new Set(words.flatMap((word) => SEX_WORDS.get(word) ?? []));
  if (another || words.length === 0 || !words.every(isKnown)) return null;

  const sex = said ?? words.map((word) => IMPLIED_SEX.get(word)).find(Boolean);
  const neutered = neuteredIn(words);
  return { ...(sex && sex !== 'unknown' && { sex }), ...(neutered !== undefined && { neutered }) };
}
