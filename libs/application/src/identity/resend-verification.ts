import { VerificationRequested } from '#domain/identity/user';
import { success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { signedIn } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { RequestContext } from '../context/request-context.js';
import { CommandHandler } from '../mediator/handler.js';
import { Command } from '../mediator/request.js';

@Allowed(signedIn)
export class ResendVerificationCommand extends Command {}

@CommandHandler(ResendVerificationCommand)
export class ResendVerificationHandler {
  constructor(
    private readonly unitOfWork: UnitOfWork,
    private readonly context: RequestContext,
  ) {}

  async execute(): Promise<Result<undefined>> {
    this.unitOfWork.raise(VerificationRequested({ userId: this.context.userId() }));
    await this.unitOfWork.saveChanges();
    return success();
  }
}
