import { DomainError } from '../kernel/problem.js';
import { Name, NAME_MAX_LENGTH } from '../text/name.js';
import { Email } from './email.js';
import { IdTokenErrors } from './identity-errors.js';

/** What a provider's ID token says about its holder. Issuer and subject together are the identity. */
export interface ProviderClaims {
  readonly issuer: string;
  readonly subject: string;
  readonly email: string | null;
  readonly emailVerified: boolean;
  readonly name: string | null;
  readonly issuedAt: Date;
}

function emailIn(claims: ProviderClaims): Email {
  try {
    return Email.parse(claims.email ?? '');
  } catch {
    throw new DomainError(IdTokenErrors.emailMissing);
  }
}

/** The user cannot correct a provider's name before signing in, so it is mended and not refused. */
function fitted(name: string): string {
  const characters = Array.from(name.toWellFormed().replaceAll('\0', '').trim());
  return characters.slice(0, NAME_MAX_LENGTH).join('');
}

/** The claims from which a user can be made or recognized. */
export class ProviderProfile {
  private constructor(
    readonly email: Email,
    readonly emailVerified: boolean,
    readonly name: Name,
  ) {}

  static from(claims: ProviderClaims): ProviderProfile {
    const email = emailIn(claims);
    const name = fitted(claims.name ?? '') || fitted(email.value.replace(/@.*/, ''));
    return new ProviderProfile(email, claims.emailVerified, Name.parse(name));
  }
}
