import { defineEvent } from '../kernel/domain-event.js';
import { Entity } from '../kernel/entity.js';
import { asGiven, checked, type Rules } from '../kernel/rule.js';
import { Name } from '../text/name.js';
import type { Email } from './email.js';
import type { ProviderProfile } from './provider-profile.js';

export const UserRegistered = defineEvent<{ userId: string }>('user.registered');
export const VerificationRequested = defineEvent<{ userId: string }>('user.verification_requested');
/** Someone has said so of this address, which may be nobody's. */
export const PasswordForgotten = defineEvent<{ email: string }>('user.password_forgotten');

export interface UserDetails {
  name: string;
  reminders: boolean;
}

export interface UserState extends UserDetails {
  id: string;
  email: string;
  emailVerified: boolean;
  /** Null for a user who has only ever signed in through a provider. */
  passwordHash: string | null;
  /**
   * Rises with each new password. Sign-ins and reset links note it and end once it has moved on,
   * so even one that is made while the password changes does not outlive the change.
   */
  passwordVersion: number;
}

const RULES: Rules<UserDetails> = { name: Name, reminders: asGiven };

export class User extends Entity<UserState> {
  static register(id: string, email: Email, name: Name, passwordHash: string): User {
    const details = { email: email.value, name: name.value };
    return User.create({ id, ...details, emailVerified: false, passwordHash });
  }

  static registerThroughProvider(id: string, profile: ProviderProfile): User {
    const { email, name, emailVerified } = profile;
    const details = { email: email.value, name: name.value };
    return User.create({ id, ...details, emailVerified, passwordHash: null });
  }

  private static create(state: Omit<UserState, 'reminders' | 'passwordVersion'>): User {
    const user = new User({ ...state, reminders: true, passwordVersion: 1 });
    user.raise(UserRegistered({ userId: state.id }));
    return user;
  }

  get email(): string {
    return this.state.email;
  }

  get emailVerified(): boolean {
    return this.state.emailVerified;
  }

  get passwordHash(): string | null {
    return this.state.passwordHash;
  }

  get passwordVersion(): number {
    return this.state.passwordVersion;
  }

  /** An email is proof only when both sides have verified it: anyone can type any address. */
  isSamePersonAs(profile: ProviderProfile): boolean {
    const { email, emailVerified } = this.state;
    return emailVerified && profile.emailVerified && email === profile.email.value;
  }

  change(details: Partial<UserDetails>): void {
    this.apply(checked(RULES, details));
  }

  verifyEmail(): void {
    this.apply({ emailVerified: true });
  }

  changePassword(passwordHash: string): void {
    this.apply({ passwordHash, passwordVersion: this.state.passwordVersion + 1 });
  }

  /** A reset comes through the mailbox, so it proves the email too. */
  resetPassword(passwordHash: string): void {
    this.changePassword(passwordHash);
    this.verifyEmail();
  }
}
