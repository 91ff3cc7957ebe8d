import type { Download } from '#application/fields/download';
import type { Shape } from '#application/fields/field-kind';
import type { Page } from '#application/paging/page';

/** What a route answers with when it succeeds. */
export type Answer =
  | { readonly kind: 'nothing' }
  | { readonly kind: 'json' | 'page'; readonly shape: Shape }
  | { readonly kind: 'download'; readonly mediaTypes: readonly string[]; readonly shape?: Shape };

/** An answer that is made from a `T`. Only the compiler reads `value`. */
export type AnswerFrom<T> = Answer & { readonly value?: T };

export function pageOf<T extends object>(shape: Shape<T>): AnswerFrom<Page<T>> {
  return { kind: 'page', shape };
}

export function download(...mediaTypes: string[]): AnswerFrom<Download> {
  return { kind: 'download', mediaTypes };
}

/** For JSON that is too large to build at once, but has a schema all the same. */
export function jsonDownload(shape: Shape): AnswerFrom<Download> {
  return { kind: 'download', mediaTypes: ['application/json'], shape };
}
