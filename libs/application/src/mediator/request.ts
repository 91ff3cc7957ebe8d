import { Command as CqrsCommand, Query as CqrsQuery } from '@nestjs/cqrs';
import type { Result } from '#domain/kernel/result';
import { declareField, fieldsOf } from '../fields/field.js';
import type { Shape } from '../fields/field-kind.js';

/** A request that changes something, and answers with `T`. */
export abstract class Command<T = undefined> extends CqrsCommand<Result<T>> {}

/** A request that changes nothing, and answers with `T`. */
export abstract class Query<T> extends CqrsQuery<Result<T>> {}

export type Request<T = unknown> = Command<T> | Query<T>;
export type RequestType<R extends Request = Request> = Shape<R>;

export type AnswerOf<R> = R extends Request<infer T> ? T : never;

export function isCommand(type: { readonly prototype: unknown }): boolean {
  return type.prototype instanceof Command;
}

export function isRequestType(value: unknown): value is RequestType {
  return typeof value === 'function' && (isCommand(value) || value.prototype instanceof Query);
}

/** Builds a request in code, as a job or a spec does. */
export function requestOf<R extends Request>(
  type: RequestType<R>,
  fields: NoInfer<Omit<R, symbol>>,
): R {
  return Object.assign(new type(), fields);
}

function including(base: typeof Command | typeof Query, shape: Shape, optional: boolean): unknown {
  class WithFields extends (base as unknown as Shape) {}
  for (const [name, field] of fieldsOf(shape)) {
    declareField(WithFields, name, { ...field, optional: optional || field.optional });
  }
  return WithFields;
}

/** A base for a command that takes the fields of `shape`, so that they are declared once. */
export function CommandWith<F extends object>(shape: Shape<F>): new <T>() => Command<T> & F {
  return including(Command, shape, false) as new <T>() => Command<T> & F;
}

/** The same, with every field optional: an absent one stays as it is. */
export function PatchOf<F extends object>(shape: Shape<F>): new <T>() => Command<T> & Partial<F> {
  return including(Command, shape, true) as new <T>() => Command<T> & Partial<F>;
}

export function QueryWith<F extends object>(shape: Shape<F>): new <T>() => Query<T> & F {
  return including(Query, shape, false) as new <T>() => Query<T> & F;
}
