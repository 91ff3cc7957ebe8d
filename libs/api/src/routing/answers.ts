import type { Shape } from '#application/fields/field-kind';

/** What a route answers with when it succeeds. */
export type Answer =
  | { readonly kind: 'nothing' }
  | { readonly kind: 'json' | 'page'; readonly shape: Shape }
  | { readonly kind: 'download'; readonly mediaTypes: readonly string[]; readonly shape?: Shape };

export function pageOf(shape: Shape): Answer {
  return { kind: 'page', shape };
}

/** For a use case that answers with a `Download`. */
export function download(...mediaTypes: string[]): Answer {
  return { kind: 'download', mediaTypes };
}

/** For a `Download` of JSON that is too large to build at once, but has a schema all the same. */
export function jsonDownload(shape: Shape): Answer {
  return { kind: 'download', mediaTypes: ['application/json'], shape };
}
