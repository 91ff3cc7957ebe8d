import { IdentityErrors } from '#domain/identity/identity-errors';
import { Password } from '#domain/identity/password';
import { SignInRepository } from '#domain/identity/sign-in-repository';
import { UserRepository } from '#domain/identity/user-repository';
import { failure, success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { signedIn } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { RequestContext } from '../context/request-context.js';
import { Field } from '../fields/field.js';
import { CommandHandler } from '../mediator/handler.js';
import { MayFail } from '../mediator/may-fail.js';
import { Command } from '../mediator/request.js';
import { givenPassword, newPassword } from './identity-kinds.js';
import { PasswordHasher } from './password-hasher.js';

@Allowed(signedIn)
@MayFail(IdentityErrors.wrongPassword)
export class ChangePasswordCommand extends Command {
  @Field(givenPassword, { example: 'a long walk in the rain' }) readonly currentPassword!: string;
  @Field(newPassword, { example: 'a short nap in the sun' }) readonly newPassword!: string;
}

@CommandHandler(ChangePasswordCommand)
export class ChangePasswordHandler {
  constructor(
    private readonly users: UserRepository,
    private readonly signIns: SignInRepository,
    private readonly hasher: PasswordHasher,
    private readonly unitOfWork: UnitOfWork,
    private readonly context: RequestContext,
  ) {}

  async execute(command: ChangePasswordCommand): Promise<Result<undefined>> {
    const user = await this.users.find(this.context.userId());
    if (!user) return failure(IdentityErrors.tokenInvalid);
    if (!(await this.hasher.matches(command.currentPassword, user.passwordHash))) {
      return failure(IdentityErrors.wrongPassword);
    }

    user.changePassword(await this.hasher.hash(Password.parse(command.newPassword, 'newPassword')));
    this.users.update(user);

    const { signInId } = this.context.caller();
    const own = signInId === undefined ? null : await this.signIns.find(signInId);
    if (own) {
      own.survivePasswordChange();
      this.signIns.update(own);
    }
    await this.unitOfWork.saveChanges();
    return success();
  }
}
