import type { Shape } from '#application/fields/field-kind';

/** What a route answers with when it succeeds. */
export type Answer =
  | { readonly kind: 'nothing' }
  | { readonly kind: 'json' | 'page'; readonly shape: Shape }
  | { readonly kind: 'download'; readonly mediaTypes: readonly string[] };

export function pageOf(shape: Shape): Answer {
  return { kind: 'page', shape };
}

/** For a use case that answers with a `Download`. */
export function download(...mediaTypes: string[]): Answer {
  return { kind: 'download', mediaTypes };
}
