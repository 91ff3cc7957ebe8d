import { Injectable } from '@nestjs/common';
import { MailedTokenErrors } from '#domain/identity/identity-errors';
import { MailedToken, type TokenPurpose } from '#domain/identity/mailed-token';
import { MailedTokenRepository } from '#domain/identity/mailed-token-repository';
import type { User } from '#domain/identity/user';
import { UserRepository } from '#domain/identity/user-repository';
import { DomainError } from '#domain/kernel/problem';
import { Clock } from '../context/clock.js';
import { MailQueue } from '../mail/mail-queue.js';
import type { Mail } from '../mail/mail.js';
import { SecretTokens } from './secret-tokens.js';

// No name: anyone can sign up with someone else's address, and would then write to its owner.
const WORDING: Readonly<Record<TokenPurpose, Pick<Mail, 'subject' | 'lines'>>> = {
  'verify-email': {
    subject: 'Verify your email for Petfolio',
    lines: [
      'Follow the link to confirm that this address is yours. It works for 7 days.',
      'If you did not sign up for Petfolio, do not follow it.',
    ],
  },
  'reset-password': {
    subject: 'Reset your Petfolio password',
    lines: [
      'Follow the link to choose a new password. It works once, for an hour.',
      'If you did not ask for this, ignore it: your password stays as it is.',
    ],
  },
};

/** Both methods stage their changes. The caller saves. */
@Injectable()
export class MailedTokens {
  constructor(
    private readonly tokens: MailedTokenRepository,
    private readonly users: UserRepository,
    private readonly secrets: SecretTokens,
    private readonly mail: MailQueue,
    private readonly clock: Clock,
  ) {}

  send(purpose: TokenPurpose, user: User): void {
    const { token, hash } = this.secrets.generate();
    this.tokens.add(MailedToken.issue(this.tokens.nextId(), user, purpose, hash, this.clock.now()));
    const link = { path: purpose, token };
    this.mail.add({ to: user.email, userId: user.id, ...WORDING[purpose], link });
  }

  /** Spends the token, and gives the user to whom it was mailed. */
  async redeem(purpose: TokenPurpose, presented: string): Promise<User> {
    const token = await this.tokens.findByHash(this.secrets.hashOf(presented));
    const user = token && (await this.users.find(token.userId));
    if (!user) throw new DomainError(MailedTokenErrors.unknown);

    token.redeem(purpose, user, this.clock.now());
    this.tokens.update(token);
    return user;
  }
}
