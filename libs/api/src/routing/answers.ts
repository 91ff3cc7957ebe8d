import type { Download } from '#application/fields/download';
import type { Shape } from '#application/fields/field-kind';
import type { Page } from '#application/paging/page';

/** What a route answers with when it succeeds. */
export type Answer =
  | { readonly kind: 'nothing' }
  | { readonly kind: 'json' | 'page'; readonly shape: Shape }
  | {
      readonly kind: 'download';
      readonly mediaTypes: readonly string[];
      /** A stream is saved too, and has no ETag, since its end is not known at its start. */
      readonly use: 'shown' | 'saved' | 'streamed';
      readonly shape?: Shape;
    };

/** An answer that is made from a `T`. Only the compiler reads `value`. */
export type AnswerFrom<T> = Answer & { readonly value?: T };

export function pageOf<T extends object>(shape: Shape<T>): AnswerFrom<Page<T>> {
  return { kind: 'page', shape };
}

export function shownFile(...mediaTypes: string[]): AnswerFrom<Download> {
  return { kind: 'download', use: 'shown', mediaTypes };
}

export function savedFile(...mediaTypes: string[]): AnswerFrom<Download> {
  return { kind: 'download', use: 'saved', mediaTypes };
}

/** For what is too large to build at once. JSON has a schema all the same. */
export function streamedFile(mediaType: string, shape?: Shape): AnswerFrom<Download> {
  return { kind: 'download', use: 'streamed', mediaTypes: [mediaType], shape };
}
