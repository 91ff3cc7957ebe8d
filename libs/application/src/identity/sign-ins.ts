import { Injectable } from '@nestjs/common';
import { IdentityErrors } from '#domain/identity/identity-errors';
import { SignIn } from '#domain/identity/sign-in';
import { SignInRepository } from '#domain/identity/sign-in-repository';
import type { User } from '#domain/identity/user';
import { DomainError } from '#domain/kernel/problem';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { Clock } from '../context/clock.js';
import type { SignInDto } from './sign-in-dto.js';
import { TokenPairs } from './token-pairs.js';
import { UserReadModel } from './user-read-model.js';

/** The last step of every way of signing in. */
@Injectable()
export class SignIns {
  constructor(
    private readonly signIns: SignInRepository,
    private readonly tokens: TokenPairs,
    private readonly users: UserReadModel,
    private readonly unitOfWork: UnitOfWork,
    private readonly clock: Clock,
  ) {}

  /** Saves the new sign-in together with whatever else is staged. */
  async start(user: User): Promise<SignInDto> {
    const signIn = SignIn.start(this.signIns.nextId(), user, this.clock.now());
    this.signIns.add(signIn);
    const pair = await this.tokens.issue(signIn);
    await this.unitOfWork.saveChanges();

    const profile = await this.users.get(user.id);
    if (!profile) throw new DomainError(IdentityErrors.wrongCredentials);
    return { ...pair, user: profile };
  }
}
