import { defineEvent } from '../kernel/domain-event.js';
import { Entity } from '../kernel/entity.js';
import type { Name } from '../text/name.js';
import type { Email } from './email.js';

export const UserRegistered = defineEvent<{ userId: string }>('user.registered');

export interface UserState {
  id: string;
  email: string;
  name: string;
  passwordHash: string | null;
  emailVerified: boolean;
  reminders: boolean;
}

export class User extends Entity<UserState> {
  static register(id: string, email: Email, name: Name, passwordHash: string): User {
    const user = new User({
      id,
      email: email.value,
      name: name.value,
      passwordHash,
      emailVerified: false,
      reminders: true,
    });
    user.raise(UserRegistered({ userId: id }));
    return user;
  }

  get passwordHash(): string | null {
    return this.state.passwordHash;
  }
}
