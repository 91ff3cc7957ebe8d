import { capture, instance, verify, when } from 'ts-mockito';
import { MailedTokenErrors } from '#domain/identity/identity-errors';
import type { MailedTokenRepository } from '#domain/identity/mailed-token-repository';
import type { UserRepository } from '#domain/identity/user-repository';
import { aUser } from '#test/fakers/entities';
import { aMailedToken, refusal } from '#test/fakers/identity';
import { fixedClock, mockPort } from '#test/support/mocks';
import type { MailQueue } from '../mail/mail-queue.js';
import { MailedTokens } from './mailed-tokens.js';
import type { SecretTokens } from './secret-tokens.js';

function setUp() {
  const user = aUser();
  const repository = mockPort<MailedTokenRepository>();
  const users = mockPort<UserRepository>();
  const secrets = mockPort<SecretTokens>();
  const mail = mockPort<MailQueue>();
  when(users.find(user.id)).thenResolve(user);
  when(secrets.generate()).thenReturn({ token: 'secret', hash: 'its hash' });
  when(secrets.hashOf('secret')).thenReturn('its hash');

  const tokens = new MailedTokens(
    instance(repository),
    instance(users),
    instance(secrets),
    instance(mail),
    fixedClock(),
  );
  return { user, repository, mail, tokens };
}

describe('MailedTokens', () => {
  it.each([
    ['verify-email', /^Verify/],
    ['reset-password', /^Reset/],
  ] as const)('mails a token for %s, and stores only its hash', (purpose, subject) => {
    const { user, repository, mail, tokens } = setUp();

    tokens.send(purpose, user);

    expect(capture(mail.add).last()[0]).toMatchObject({
      to: user.email,
      userId: user.id,
      subject: expect.stringMatching(subject),
      link: { path: purpose, token: 'secret' },
    });
    expect(capture(repository.add).last()[0].snapshot()).toMatchObject({
      purpose,
      tokenHash: 'its hash',
    });
  });

  it('spends a token, and gives its user', async () => {
    const { user, repository, tokens } = setUp();
    const token = aMailedToken('verify-email', user);
    when(repository.findByHash('its hash')).thenResolve(token);

    expect(await tokens.redeem('verify-email', 'secret')).toBe(user);
    expect(token.snapshot().used).toBe(true);
    verify(repository.update(token)).once();
  });

  it('refuses a token that it never sent', async () => {
    await expect(setUp().tokens.redeem('verify-email', 'made up')).rejects.toEqual(
      refusal(MailedTokenErrors.unknown),
    );
  });
});
