import { Injectable } from '@nestjs/common';
import { UserRegistered, VerificationRequested } from '#domain/identity/user';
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
export class SendVerificationCommand extends Command {
  @Field(is.id) readonly userId!: string;
}

@Injectable()
export class SendVerificationTrigger extends CommandTrigger<{ userId: string }> {
  readonly name = 'send-verification';
  readonly events = [UserRegistered, VerificationRequested];

  protected commandFor({ userId }: { userId: string }): Command {
    return requestOf(SendVerificationCommand, { userId });
  }
}

@CommandHandler(SendVerificationCommand)
export class SendVerificationHandler {
  constructor(
    private readonly users: UserRepository,
    private readonly tokens: MailedTokens,
    private readonly unitOfWork: UnitOfWork,
  ) {}

  async execute(command: SendVerificationCommand): Promise<Result<undefined>> {
    const user = await this.users.find(command.userId);
    if (!user || user.emailVerified) return success();

    this.tokens.send('verify-email', user);
    await this.unitOfWork.saveChanges();
    return success();
  }
}
