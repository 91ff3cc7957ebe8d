import { SignInRepository } from '#domain/identity/sign-in-repository';
import { success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { anyone } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import { CommandHandler } from '../mediator/handler.js';
import { Command } from '../mediator/request.js';
import { token } from './identity-kinds.js';
import { TokenPairs } from './token-pairs.js';

@Allowed(anyone)
export class LogoutCommand extends Command {
  @Field(token, { example: 'the latest refreshToken' }) readonly refreshToken!: string;
}

@CommandHandler(LogoutCommand)
export class LogoutHandler {
  constructor(
    private readonly tokens: TokenPairs,
    private readonly signIns: SignInRepository,
    private readonly unitOfWork: UnitOfWork,
  ) {}

  async execute(command: LogoutCommand): Promise<Result<undefined>> {
    const presented = await this.tokens.findRefreshToken(command.refreshToken);
    const signIn = presented && (await this.signIns.find(presented.signInId));
    // An unknown token signs nobody in, which is all that the caller wants.
    if (!signIn) return success();

    signIn.revoke();
    this.signIns.update(signIn);
    await this.unitOfWork.saveChanges();
    return success();
  }
}
