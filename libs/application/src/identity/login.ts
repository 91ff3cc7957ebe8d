import { Email } from '#domain/identity/email';
import { IdentityErrors } from '#domain/identity/identity-errors';
import { UserRepository } from '#domain/identity/user-repository';
import { failure, success, type Result } from '#domain/kernel/result';
import { anyone } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import { CommandHandler } from '../mediator/handler.js';
import { MayFail } from '../mediator/may-fail.js';
import { Command } from '../mediator/request.js';
import { email, givenPassword } from './identity-kinds.js';
import { PasswordHasher } from './password-hasher.js';
import type { SignInDto } from './sign-in-dto.js';
import { SignIns } from './sign-ins.js';

@Allowed(anyone)
@MayFail(IdentityErrors.wrongCredentials)
export class LoginCommand extends Command<SignInDto> {
  @Field(email, { example: 'kim@example.org' }) readonly email!: string;
  @Field(givenPassword, { example: 'a long walk in the rain' }) readonly password!: string;
}

@CommandHandler(LoginCommand)
export class LoginHandler {
  constructor(
    private readonly users: UserRepository,
    private readonly hasher: PasswordHasher,
    private readonly signIns: SignIns,
  ) {}

  async execute(command: LoginCommand): Promise<Result<SignInDto>> {
    const user = await this.users.findByEmail(Email.parse(command.email));
    const matches = await this.hasher.matches(command.password, user?.passwordHash ?? null);
    if (!user || !matches) return failure(IdentityErrors.wrongCredentials);

    return success(await this.signIns.start(user));
  }
}
