import { IdentityErrors } from '#domain/identity/identity-errors';
import { UserRepository } from '#domain/identity/user-repository';
import { failure, found, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { signedIn } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { RequestContext } from '../context/request-context.js';
import { Optional } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { Command } from '../mediator/request.js';
import type { UserDto } from './user-dto.js';
import { UserReadModel } from './user-read-model.js';

@Allowed(signedIn)
export class UpdateMeCommand extends Command<UserDto> {
  @Optional(is.name, { example: 'Kim Lee' }) readonly name?: string;

  @Optional(is.boolean, { description: 'Whether to get the daily reminder mail.', example: false })
  readonly reminders?: boolean;
}

@CommandHandler(UpdateMeCommand)
export class UpdateMeHandler {
  constructor(
    private readonly users: UserRepository,
    private readonly profiles: UserReadModel,
    private readonly unitOfWork: UnitOfWork,
    private readonly context: RequestContext,
  ) {}

  async execute(command: UpdateMeCommand): Promise<Result<UserDto>> {
    const user = await this.users.find(this.context.userId());
    if (!user) return failure(IdentityErrors.tokenInvalid);

    user.change(command);
    this.users.update(user);
    await this.unitOfWork.saveChanges();
    return found(await this.profiles.get(user.id), IdentityErrors.tokenInvalid);
  }
}
