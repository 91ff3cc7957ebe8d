import { RefreshTokenErrors } from '#domain/identity/identity-errors';
import { SignInRepository } from '#domain/identity/sign-in-repository';
import { UserRepository } from '#domain/identity/user-repository';
import { failure, success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { anyone } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Clock } from '../context/clock.js';
import { Field } from '../fields/field.js';
import { CommandHandler } from '../mediator/handler.js';
import { MayFail } from '../mediator/may-fail.js';
import { Command } from '../mediator/request.js';
import { token } from './identity-kinds.js';
import type { TokenPairDto } from './sign-in-dto.js';
import { TokenPairs } from './token-pairs.js';

@Allowed(anyone)
@MayFail(...Object.values(RefreshTokenErrors))
export class RefreshCommand extends Command<TokenPairDto> {
  @Field(token, { example: 'the latest refreshToken' }) readonly refreshToken!: string;
}

@CommandHandler(RefreshCommand)
export class RefreshHandler {
  constructor(
    private readonly tokens: TokenPairs,
    private readonly signIns: SignInRepository,
    private readonly users: UserRepository,
    private readonly unitOfWork: UnitOfWork,
    private readonly clock: Clock,
  ) {}

  async execute(command: RefreshCommand): Promise<Result<TokenPairDto>> {
    const presented = await this.tokens.findRefreshToken(command.refreshToken);
    const signIn = presented && (await this.signIns.find(presented.signInId));
    const user = signIn && (await this.users.find(signIn.userId));
    if (!user) return failure(RefreshTokenErrors.unknown);

    const renewal = signIn.renew(presented, user, this.clock.now());
    this.signIns.update(signIn);
    if (!renewal.ok) {
      await this.unitOfWork.saveChanges({ evenOnFailure: true });
      return renewal;
    }

    const pair = await this.tokens.issue(signIn);
    await this.unitOfWork.saveChanges();
    return success(pair);
  }
}
