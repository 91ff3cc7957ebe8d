import { AsyncLocalStorage } from 'node:async_hooks';
import { Injectable } from '@nestjs/common';
import { RequestContext, type Caller } from '#application/context/request-context';
import type { Scope } from '#application/context/scope';
import { Implements } from '#application/wiring/implements';
import type { Session } from '../transactions/session.js';

interface Frame {
  readonly caller: Caller;
  readonly scope: Scope | null;
  readonly session: Session | null;
}

/** One store for the caller, the scope and the transaction: each store slows every promise. */
@Injectable()
@Implements(RequestContext)
export class AsyncRequestContext implements RequestContext {
  private readonly frames = new AsyncLocalStorage<Frame>();

  caller(): Caller {
    return this.frame().caller;
  }

  userId(): string {
    const { userId } = this.caller();
    if (userId === null) throw new Error('Nobody is signed in.');
    return userId;
  }

  scope(): Scope {
    const { scope } = this.frame();
    if (!scope) throw new Error('Storage was used without a scope. Send a request instead.');
    return scope;
  }

  /** The work of the command under way, if there is one. */
  session(): Session | null {
    return this.frames.getStore()?.session ?? null;
  }

  runAs<T>(caller: Caller, work: () => T): T {
    return this.frames.run({ caller, scope: null, session: null }, work);
  }

  runWithin<T>(scope: Scope, work: () => T): T {
    const { caller, session } = this.frame();
    return this.frames.run({ caller, scope, session }, work);
  }

  runInSession<T>(session: Session, work: () => T): T {
    const { caller, scope } = this.frame();
    return this.frames.run({ caller, scope, session }, work);
  }

  /** Makes a span the parent of whatever `work` starts or raises. */
  runUnder<T>(traceparent: string, work: () => T): T {
    const frame = this.frame();
    return this.frames.run({ ...frame, caller: { ...frame.caller, traceparent } }, work);
  }

  private frame(): Frame {
    const frame = this.frames.getStore();
    if (!frame) throw new Error('There is no request context. Start one with runAs().');
    return frame;
  }
}
