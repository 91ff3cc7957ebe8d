import type { Precondition } from './precondition.js';
import type { Scope } from './scope.js';

/** Who is asking, and on what terms. */
export interface Caller {
  readonly requestId: string;
  readonly userId: string | null;
  /** The sign-in that the access token came from. */
  readonly signInId?: string;
  /** True for background work, and never for a request from outside. */
  readonly isSystem: boolean;
  /** Aborted once nobody waits for the answer. An `AbortSignal` fits. */
  readonly cancellation: { readonly aborted: boolean };
  /** The W3C trace context, which the outbox carries on to the handlers of its events. */
  readonly traceparent?: string;
  readonly idempotencyKey?: string;
  readonly precondition?: Precondition;
}

export function systemCaller(requestId: string): Caller {
  return { requestId, userId: null, isSystem: true, cancellation: { aborted: false } };
}

export abstract class RequestContext {
  abstract caller(): Caller;
  /** The signed-in user's id. It throws when there is none, which a policy rules out. */
  abstract userId(): string;
  /** It throws until authorization has resolved one. */
  abstract scope(): Scope;
  /** Starts afresh, with no scope and no transaction. */
  abstract runAs<T>(caller: Caller, work: () => T): T;
  abstract runWithin<T>(scope: Scope, work: () => T): T;
}
