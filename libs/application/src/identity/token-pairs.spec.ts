import { capture, deepEqual, instance, when } from 'ts-mockito';
import type { RefreshTokenRepository } from '#domain/identity/refresh-token-repository';
import { aSignIn } from '#test/fakers/identity';
import { mockPort } from '#test/support/mocks';
import type { AccessTokens } from './access-tokens.js';
import type { SecretTokens } from './secret-tokens.js';
import { TokenPairs } from './token-pairs.js';

function setUp() {
  const accessTokens = mockPort<AccessTokens>();
  const secrets = mockPort<SecretTokens>();
  const refreshTokens = mockPort<RefreshTokenRepository>();
  when(secrets.generate()).thenReturn({ token: 'secret', hash: 'its hash' });
  when(secrets.hashOf('secret')).thenReturn('its hash');
  const pairs = new TokenPairs(instance(accessTokens), instance(secrets), instance(refreshTokens));
  return { ...aSignIn(), accessTokens, refreshTokens, pairs };
}

describe('TokenPairs', () => {
  it('hands out the refresh token, and stores only its hash', async () => {
    const { user, signIn, accessTokens, refreshTokens, pairs } = setUp();
    when(accessTokens.issue(deepEqual({ userId: user.id, signInId: signIn.id }))).thenResolve(
      'access',
    );

    expect(await pairs.issue(signIn)).toEqual({
      accessToken: 'access',
      refreshToken: 'secret',
      expiresIn: 900,
    });
    expect(capture(refreshTokens.add).last()[0].snapshot()).toMatchObject({
      signInId: signIn.id,
      tokenHash: 'its hash',
    });
  });

  it('finds a refresh token by its hash', async () => {
    const { token, refreshTokens, pairs } = setUp();
    when(refreshTokens.findByHash('its hash')).thenResolve(token);

    expect(await pairs.findRefreshToken('secret')).toBe(token);
  });
});
