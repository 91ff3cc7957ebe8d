import type { FieldErrors } from '#domain/kernel/problem';

export type Shape<T extends object = object> = new () => T;

/** What a field holds, in terms that the api layer can turn into a schema. */
export interface FieldSchema {
  readonly type: 'string' | 'number' | 'integer' | 'boolean' | 'array' | 'object' | 'file' | 'any';
  readonly format?: string;
  readonly pattern?: string;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly minimum?: number;
  readonly maximum?: number;
  readonly minItems?: number;
  readonly maxItems?: number;
  readonly uniqueItems?: true;
  readonly default?: unknown;
  readonly constant?: string;
  readonly choices?: { readonly name: string; readonly values: readonly string[] };
  readonly items?: FieldSchema;
  /** The class that declares an object's fields. */
  readonly shape?: Shape;
  /** What a value of the type `any` may be. */
  readonly options?: readonly FieldSchema[];
  /** For an object whose shape depends on another field: its shape for each value of that `tag`. */
  readonly variants?: { readonly tag: string; readonly shapes: Readonly<Record<string, Shape>> };
  /** What each value of an object with free keys holds. */
  readonly values?: FieldSchema;
  readonly upload?: { readonly maxBytes: number; readonly mediaTypes: readonly string[] };
  /** A password or a token. Nothing that carries one is kept for an idempotent repeat. */
  readonly secret?: boolean;
}

/** One declaration gives a field its validation and its documentation. */
export interface FieldKind {
  readonly schema: FieldSchema;
  /** What is wrong with the value itself, if anything. */
  readonly check: (value: unknown) => string | undefined;
  /** What is wrong inside a value that has passed `check`, by path. */
  readonly checkInside?: (value: unknown, path: string) => FieldErrors;
  /** Gives text its one spelling, wherever it was sent. */
  readonly normalize?: (text: string) => string;
  /** Reads the value from a URL, where everything is text. What it cannot read it leaves alone. */
  readonly fromText?: (text: string) => unknown;
}
