import { MailedTokenErrors } from '#domain/identity/identity-errors';
import { UserRepository } from '#domain/identity/user-repository';
import { success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { anyone } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import { CommandHandler } from '../mediator/handler.js';
import { MayFail } from '../mediator/may-fail.js';
import { Command } from '../mediator/request.js';
import { token } from './identity-kinds.js';
import { MailedTokens } from './mailed-tokens.js';

@Allowed(anyone)
@MayFail(MailedTokenErrors.unknown, MailedTokenErrors.expired, MailedTokenErrors.used)
export class VerifyEmailCommand extends Command {
  @Field(token, { example: 'the token from the mail' }) readonly token!: string;
}

@CommandHandler(VerifyEmailCommand)
export class VerifyEmailHandler {
  constructor(
    private readonly tokens: MailedTokens,
    private readonly users: UserRepository,
    private readonly unitOfWork: UnitOfWork,
  ) {}

  async execute(command: VerifyEmailCommand): Promise<Result<undefined>> {
    const user = await this.tokens.redeem('verify-email', command.token);
    user.verifyEmail();
    this.users.update(user);
    await this.unitOfWork.saveChanges();
    return success();
  }
}
