import type { Problem } from '#domain/kernel/problem';
import type { Result } from '#domain/kernel/result';
import type { Caller } from '../context/request-context.js';
import type { Scope } from '../context/scope.js';
import type { RightsReadModel } from './rights-read-model.js';

/** Decides who may send a request, and which data it may then touch. */
export interface Policy<R = object> {
  readonly isPublic: boolean;
  /** What it can refuse with, for the documentation. */
  readonly problems: readonly Problem[];
  readonly authorize: (
    request: R,
    caller: Caller,
    rights: RightsReadModel,
  ) => Promise<Result<Scope>>;
}

const policies = new WeakMap<object, Policy>();

/** Every request has one. The compiler checks that the request has the id which its policy reads. */
export function Allowed<R>(policy: Policy<R>): (type: new () => R) => void {
  return (type) => void policies.set(type, policy as Policy);
}

export function policyOf(type: object): Policy | undefined {
  return policies.get(type);
}
