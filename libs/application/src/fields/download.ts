/** An answer that is a file or a page, not JSON. */
export interface Download {
  readonly mediaType: string;
  readonly content: Uint8Array | string | AsyncIterable<string>;
  /** With a name the browser saves it; without one it shows it. */
  readonly fileName?: string;
  /** Of the resource that it is the content of, so that its ETag serves for `If-Match`. */
  readonly version?: number;
  readonly createdAt?: string;
}
