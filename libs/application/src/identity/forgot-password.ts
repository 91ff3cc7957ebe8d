import { Email } from '#domain/identity/email';
import { PasswordForgotten } from '#domain/identity/user';
import { success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { anyone } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import { CommandHandler } from '../mediator/handler.js';
import { Command } from '../mediator/request.js';
import { email } from './identity-kinds.js';

@Allowed(anyone)
export class ForgotPasswordCommand extends Command {
  @Field(email, { example: 'kim@example.org' }) readonly email!: string;
}

/** It looks nobody up, so neither its answer nor its time can tell whether the email is known. */
@CommandHandler(ForgotPasswordCommand)
export class ForgotPasswordHandler {
  constructor(private readonly unitOfWork: UnitOfWork) {}

  async execute(command: ForgotPasswordCommand): Promise<Result<undefined>> {
    this.unitOfWork.raise(PasswordForgotten({ email: Email.parse(command.email).value }));
    await this.unitOfWork.saveChanges();
    return success();
  }
}
