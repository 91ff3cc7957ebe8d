import { Injectable } from '@nestjs/common';
import { Email } from '#domain/identity/email';
import { PasswordForgotten } from '#domain/identity/user';
import { UserRepository } from '#domain/identity/user-repository';
import { success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { systemOnly } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { CommandTrigger } from '../events/command-trigger.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { Command, requestOf } from '../mediator/request.js';
import { MailedTokens } from './mailed-tokens.js';

@Allowed(systemOnly)
export class SendPasswordResetCommand extends Command {
  @Field(is.string) readonly email!: string;
}

@Injectable()
export class SendPasswordResetTrigger extends CommandTrigger<{ email: string }> {
  readonly name = 'send-password-reset';
  readonly events = [PasswordForgotten];

  protected commandFor({ email }: { email: string }): Command {
    return requestOf(SendPasswordResetCommand, { email });
  }
}

@CommandHandler(SendPasswordResetCommand)
export class SendPasswordResetHandler {
  constructor(
    private readonly users: UserRepository,
    private readonly tokens: MailedTokens,
    private readonly unitOfWork: UnitOfWork,
  ) {}

  async execute(command: SendPasswordResetCommand): Promise<Result<undefined>> {
    const user = await this.users.findByEmail(Email.parse(command.email));
    if (!user) return success();

    this.tokens.send('reset-password', user);
    await this.unitOfWork.saveChanges();
    return success();
  }
}
