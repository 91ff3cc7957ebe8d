import { fold } from '../../text/fold.js';

export function wordsOf(text: string): string[] {
  return fold(text).match(/[\p{L}\p{N}♂♀]+/gu) ?? [];
}

/** Turns lists of spellings, separated by commas, into a look-up by spelling. */
export function bySpelling<T extends string>(
  spellings: Readonly<Partial<Record<T, string>>>,
): ReadonlyMap<string, T> {
  return new Map(
    (Object.entries(spellings) as [T, string][]).flatMap(([meaning, list]) =>
      list.split(',').map((spelling) => [wordsOf(spelling).join(' '), meaning] as const),
    ),
  );
}
