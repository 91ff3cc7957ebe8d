import type { Problem } from './problem.js';

export interface Success<T> {
  readonly ok: true;
  readonly value: T;
}

export interface Failure {
  readonly ok: false;
  readonly problem: Problem;
}

export type Result<T> = Success<T> | Failure;

export function success(): Success<undefined>;
export function success<T>(value: T): Success<T>;
export function success(value?: unknown): Success<unknown> {
  return { ok: true, value };
}

export function failure(problem: Problem): Failure {
  return { ok: false, problem };
}

/** The value, or the given problem when a look-up came back empty. */
export function found<T>(value: T | null, otherwise: Problem): Result<T> {
  return value === null ? failure(otherwise) : success(value);
}

/** Converts a success's value, and passes a failure on. */
export function mapped<T, U>(result: Result<T>, convert: (value: T) => U): Result<U> {
  return result.ok ? success(convert(result.value)) : result;
}
