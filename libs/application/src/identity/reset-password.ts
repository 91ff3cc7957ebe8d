import { MailedTokenErrors } from '#domain/identity/identity-errors';
import { Password } from '#domain/identity/password';
import { UserRepository } from '#domain/identity/user-repository';
import { success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { anyone } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import { CommandHandler } from '../mediator/handler.js';
import { MayFail } from '../mediator/may-fail.js';
import { Command } from '../mediator/request.js';
import { newPassword, token } from './identity-kinds.js';
import { MailedTokens } from './mailed-tokens.js';
import { PasswordHasher } from './password-hasher.js';

@Allowed(anyone)
@MayFail(...Object.values(MailedTokenErrors))
export class ResetPasswordCommand extends Command {
  @Field(token, { example: 'the token from the mail' }) readonly token!: string;
  @Field(newPassword, { example: 'a short nap in the sun' }) readonly password!: string;
}

@CommandHandler(ResetPasswordCommand)
export class ResetPasswordHandler {
  constructor(
    private readonly tokens: MailedTokens,
    private readonly users: UserRepository,
    private readonly hasher: PasswordHasher,
    private readonly unitOfWork: UnitOfWork,
  ) {}

  async execute(command: ResetPasswordCommand): Promise<Result<undefined>> {
    const user = await this.tokens.redeem('reset-password', command.token);
    user.resetPassword(await this.hasher.hash(Password.parse(command.password)));
    this.users.update(user);
    await this.unitOfWork.saveChanges();
    return success();
  }
}
