import type { RequestContext } from './request-context.js';
import type { Scope } from './scope.js';

/** A stream is read after its handler has returned, so its reads take caller and scope along. */
export function resuming(context: RequestContext, scope: Scope): <T>(read: () => T) => T {
  const caller = context.caller();
  return (read) => context.runAs(caller, () => context.runWithin(scope, read));
}
