export const FOLDED_MAX_LENGTH = 150;

// Letters that Unicode does not split into a base and an accent, but that people type as one.
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ı: 'i',
  ς: 'σ',
};

const PLAIN_WORDS = /^[!-~]+(?: [!-~]+)*$/;

/** Text without its case, accents and spacing: the form in which it is compared and sorted. */
export function fold(text: string): string {
  if (text.length <= FOLDED_MAX_LENGTH && PLAIN_WORDS.test(text)) return text.toLowerCase();
  const folded = text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[ßæœøłđıς]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  if (folded.length <= FOLDED_MAX_LENGTH) return folded;
  return Array.from(folded).slice(0, FOLDED_MAX_LENGTH).join('').trimEnd();
}
