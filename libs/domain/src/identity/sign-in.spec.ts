import { anId, NOW } from '#test/fakers/entities';
import { after, aSignIn, WEEK_MS } from '#test/fakers/identity';
import { failure, success } from '../kernel/result.js';
import { RefreshTokenErrors } from './identity-errors.js';

describe('SignIn', () => {
  it('lasts 7 days from its latest renewal', () => {
    const { user, signIn, token } = aSignIn();

    expect(signIn.renew(token, user, after(WEEK_MS))).toEqual(failure(RefreshTokenErrors.expired));
    expect(signIn.renew(token, user, after(WEEK_MS - 1))).toEqual(success());
    expect(signIn.issueToken(anId(), 'next').snapshot().expiresAt).toEqual(after(2 * WEEK_MS - 1));
  });

  it('ends when a token comes a second time, however late', () => {
    const { user, signIn, token } = aSignIn();
    signIn.renew(token, user, after(WEEK_MS - 1));
    const next = signIn.issueToken(anId(), 'next');

    expect(signIn.renew(token, user, after(WEEK_MS))).toEqual(failure(RefreshTokenErrors.used));
    expect(signIn.renew(next, user, after(WEEK_MS))).toEqual(failure(RefreshTokenErrors.revoked));
  });

  it('ends with a change of password, unless it made the change', () => {
    const own = aSignIn();
    const other = aSignIn(own.user);

    own.user.changePassword('new hash');
    own.signIn.survivePasswordChange();

    expect(own.signIn.renew(own.token, own.user, NOW)).toEqual(success());
    expect(other.signIn.renew(other.token, own.user, NOW)).toEqual(
      failure(RefreshTokenErrors.revoked),
    );
  });

  it('does not come back by changing the password after it has ended', () => {
    const { user, signIn, token } = aSignIn();
    user.resetPassword('second hash');

    user.changePassword('third hash');
    signIn.survivePasswordChange();

    expect(signIn.renew(token, user, NOW)).toEqual(failure(RefreshTokenErrors.revoked));
  });
});
