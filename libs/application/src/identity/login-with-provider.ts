import { Account } from '#domain/accounts/account';
import { AccountRepository } from '#domain/accounts/account-repository';
import { ExternalIdentity } from '#domain/identity/external-identity';
import { ExternalIdentityRepository } from '#domain/identity/external-identity-repository';
import { IdentityErrors, IdTokenErrors } from '#domain/identity/identity-errors';
import { ProviderProfile, type ProviderClaims } from '#domain/identity/provider-profile';
import { User } from '#domain/identity/user';
import { UserRepository } from '#domain/identity/user-repository';
import { DomainError } from '#domain/kernel/problem';
import { success, type Result } from '#domain/kernel/result';
import { anyone } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Field, Optional } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { MayFail } from '../mediator/may-fail.js';
import { Command } from '../mediator/request.js';
import { WriteConflict } from '../transactions/transaction-errors.js';
import { IdTokens } from './id-tokens.js';
import { token } from './identity-kinds.js';
import type { SignInDto } from './sign-in-dto.js';
import { SignIns } from './sign-ins.js';

@Allowed(anyone)
@MayFail(...Object.values(IdTokenErrors))
export class LoginWithProviderCommand extends Command<SignInDto> {
  @Field(token, { example: "the provider's id_token" }) readonly idToken!: string;

  @Optional(is.timeZone, {
    description: "An IANA name, for a new user's personal account. UTC unless given.",
    example: 'Europe/London',
  })
  readonly timeZone?: string;
}

/** The email was free a moment ago, as when a first sign-in is sent twice. A new run finds its user. */
function startOverIfTaken(error: unknown): never {
  const isTaken = error instanceof DomainError && error.problem === IdentityErrors.emailTaken;
  throw isTaken ? new WriteConflict('The email has just been taken.') : error;
}

@CommandHandler(LoginWithProviderCommand)
export class LoginWithProviderHandler {
  constructor(
    private readonly idTokens: IdTokens,
    private readonly identities: ExternalIdentityRepository,
    private readonly users: UserRepository,
    private readonly accounts: AccountRepository,
    private readonly signIns: SignIns,
  ) {}

  async execute({ idToken, timeZone }: LoginWithProviderCommand): Promise<Result<SignInDto>> {
    const verified = await this.idTokens.verify(idToken);
    if (!verified.ok) return verified;

    const claims = verified.value;
    const user = (await this.recognize(claims)) ?? (await this.joinOrRegister(claims, timeZone));
    return success(await this.signIns.start(user).catch(startOverIfTaken));
  }

  private async recognize(claims: ProviderClaims): Promise<User | null> {
    const identity = await this.identities.findBySubject(claims.issuer, claims.subject);
    const user = identity && (await this.users.find(identity.userId));
    if (user) identity.assertAdmits(user, claims);
    return user;
  }

  private async joinOrRegister(claims: ProviderClaims, timeZone?: string): Promise<User> {
    const profile = ProviderProfile.from(claims);
    const existing = await this.users.findByEmail(profile.email);
    if (existing) {
      // A twin of this request may have made that user since the identity was looked for.
      const twin = await this.recognize(claims);
      if (twin) return twin;
      this.identities.add(ExternalIdentity.join(this.identities.nextId(), existing, claims));
      return existing;
    }

    const user = User.registerThroughProvider(this.users.nextId(), profile);
    const details = { name: profile.name.value, timeZone };
    this.users.add(user);
    this.accounts.add(Account.open(this.accounts.nextId(), user.id, details));
    this.identities.add(ExternalIdentity.found(this.identities.nextId(), user, claims));
    return user;
  }
}
