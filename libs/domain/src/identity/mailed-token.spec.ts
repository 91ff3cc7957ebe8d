import { aUser, NOW } from '#test/fakers/entities';
import { after, aMailedToken, HOUR_MS, refusal, WEEK_MS } from '#test/fakers/identity';
import { MailedTokenErrors } from './identity-errors.js';

describe('MailedToken', () => {
  it.each([
    ['verify-email', WEEK_MS],
    ['reset-password', HOUR_MS],
  ] as const)('for %s works once, for %d ms', (purpose, lifetimeMs) => {
    const user = aUser();
    const token = aMailedToken(purpose, user);
    const redeemAfter = (ms) => () => token.redeem(purpose, user, after(ms));

    expect(redeemAfter(lifetimeMs)).toThrow(refusal(MailedTokenErrors.expired));
    expect(redeemAfter(lifetimeMs - 1)).not.toThrow();
    expect(redeemAfter(lifetimeMs - 1)).toThrow(refusal(MailedTokenErrors.used));
  });

  it('is unknown for another purpose', () => {
    const user = aUser();

    expect(() => aMailedToken('verify-email', user).redeem('reset-password', user, NOW)).toThrow(
      refusal(MailedTokenErrors.unknown),
    );
  });

  it('is voided by a new password only if it would reset it', () => {
    const user = aUser();
    const reset = aMailedToken('reset-password', user);
    const verification = aMailedToken('verify-email', user);

    user.changePassword('new hash');

    expect(() => reset.redeem('reset-password', user, NOW)).toThrow(
      refusal(MailedTokenErrors.revoked),
    );
    expect(() => verification.redeem('verify-email', user, NOW)).not.toThrow();
  });
});
