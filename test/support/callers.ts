import { instance, when } from 'ts-mockito';
import type { RequestContext } from '#application/context/request-context';
import type { Role } from '#domain/access/role';
import { mockPort } from './mocks.js';

/** The context of a user who has been let into an account. */
export function contextInAccount(userId, accountId, role: Role = 'owner'): RequestContext {
  const context = mockPort<RequestContext>();
  when(context.userId()).thenReturn(userId);
  when(context.scope()).thenReturn({ kind: 'account', accountId, timeZone: 'UTC', role });
  return instance(context);
}
