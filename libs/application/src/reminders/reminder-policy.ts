import { mapped } from '#domain/kernel/result';
import { systemOnly } from '../access/policies.js';
import type { Policy } from '../access/policy.js';

/** Only the system, and confined to one account, so that no digest can hold another's animals. */
export const systemInAccount: Policy<{ accountId: string; timeZone: string }> = {
  ...systemOnly,
  async authorize(request, caller, rights) {
    const { accountId, timeZone } = request;
    const allowed = await systemOnly.authorize(request, caller, rights);
    return mapped(allowed, () => ({ kind: 'account', accountId, timeZone, role: 'viewer' }));
  },
};
