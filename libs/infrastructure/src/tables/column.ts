import type { SqlValue } from '../database/sql.js';

export type ColumnType = 'string' | 'text' | 'integer' | 'bigint' | 'double' | 'blob';

/** A column that both databases store and compare alike. */
export interface Column<T = unknown> {
  readonly type: ColumnType;
  readonly length?: number;
  readonly nullable: boolean;
  encode(value: T): SqlValue;
  decode(stored: SqlValue): T;
  /** True when the stored value is already what a DTO shows. */
  readonly isJsonReady: boolean;
}

function plain<T extends SqlValue>(type: ColumnType, length?: number): Column<T> {
  const decode = (stored: SqlValue): T => stored as T;
  return { type, length, nullable: false, isJsonReady: true, encode: (value) => value, decode };
}

/** Short text, of at most `length` characters. It can be indexed. */
export function string<T extends string = string>(length: number): Column<T> {
  return plain('string', length);
}

export const id = string(36);
export const text = plain<string>('text');
export const integer = plain<number>('integer');
export const bigint = plain<number>('bigint');
export const double = plain<number>('double');
export const blob = plain<Uint8Array>('blob');

// Dates and instants are ISO text: it sorts, and no driver or server zone can shift it.
export const date = string(10);
export const timeOfDay = string(5);

// Rows that are written together share one instant, and formatting it is slow.
let latest = { ms: NaN, text: '' };

function isoTextOf(value: Date): string {
  if (value.getTime() !== latest.ms) latest = { ms: value.getTime(), text: value.toISOString() };
  return latest.text;
}

export const instant: Column<Date> = {
  ...string(24),
  encode: isoTextOf,
  decode: (stored) => new Date(stored as string),
};

export const boolean: Column<boolean> = {
  ...integer,
  isJsonReady: false,
  encode: (value) => (value ? 1 : 0),
  decode: (stored) => stored === 1,
};

export function json<T>(): Column<T> {
  return {
    ...text,
    isJsonReady: false,
    encode: (value) => JSON.stringify(value),
    decode: (stored) => JSON.parse(stored as string) as T,
  };
}

export function nullable<T>(column: Column<T>): Column<T | null> {
  return {
    ...column,
    nullable: true,
    encode: (value) => (value === null ? null : column.encode(value)),
    decode: (stored) => (stored === null ? null : column.decode(stored)),
  };
}
