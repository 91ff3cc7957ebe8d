import { Account } from '#domain/accounts/account';
import { AccountRepository } from '#domain/accounts/account-repository';
import { Email } from '#domain/identity/email';
import { IdentityErrors } from '#domain/identity/identity-errors';
import { Password } from '#domain/identity/password';
import { User } from '#domain/identity/user';
import { UserRepository } from '#domain/identity/user-repository';
import { success, type Result } from '#domain/kernel/result';
import { Name } from '#domain/text/name';
import { anyone } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { toAccountDto } from '../accounts/account-dto.js';
import { Field, Optional } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { MayFail } from '../mediator/may-fail.js';
import { Command } from '../mediator/request.js';
import { email, newPassword } from './identity-kinds.js';
import { PasswordHasher } from './password-hasher.js';
import type { RegistrationDto } from './sign-in-dto.js';
import { SignIns } from './sign-ins.js';

@Allowed(anyone)
@MayFail(IdentityErrors.emailTaken)
export class RegisterCommand extends Command<RegistrationDto> {
  @Field(email, { example: 'kim@example.org' }) readonly email!: string;
  @Field(newPassword, { example: 'a long walk in the rain' }) readonly password!: string;
  @Field(is.name, { example: 'Kim' }) readonly name!: string;

  @Optional(is.timeZone, {
    description: 'An IANA name, for the personal account. UTC unless given.',
    example: 'Europe/London',
  })
  readonly timeZone?: string;
}

@CommandHandler(RegisterCommand)
export class RegisterHandler {
  constructor(
    private readonly users: UserRepository,
    private readonly accounts: AccountRepository,
    private readonly hasher: PasswordHasher,
    private readonly signIns: SignIns,
  ) {}

  async execute(command: RegisterCommand): Promise<Result<RegistrationDto>> {
    const { name, timeZone } = command;
    const hash = await this.hasher.hash(Password.parse(command.password));
    const id = this.users.nextId();
    const user = User.register(id, Email.parse(command.email), Name.parse(name), hash);
    const account = Account.open(this.accounts.nextId(), user.id, { name, timeZone });

    this.users.add(user);
    this.accounts.add(account);
    const signIn = await this.signIns.start(user);
    return success({ ...signIn, account: toAccountDto(account) });
  }
}
