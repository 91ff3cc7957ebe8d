import type { Role } from '#domain/access/role';

interface InAccount {
  readonly accountId: string;
  readonly timeZone: string;
  readonly role: Role;
}

export interface AccountScope extends InAccount {
  readonly kind: 'account';
}

export interface AnimalScope extends InAccount {
  readonly kind: 'animal';
  readonly animalId: string;
  /** A transfer's second account: the only one that the animal may move to. */
  readonly destination?: AccountScope;
}

/** The data that a request may touch. Authorization resolves it, and storage enforces it. */
export type Scope =
  | AccountScope
  | AnimalScope
  /** The signed-in user's own data. */
  | { readonly kind: 'user'; readonly userId: string }
  /** Nobody is signed in: only what a password or a token is checked against. */
  | { readonly kind: 'credentials' }
  | { readonly kind: 'system' };

export function destinationOf(scope: Scope): AccountScope {
  if (scope.kind === 'animal' && scope.destination) return scope.destination;
  throw new Error("This needs a second account, but the request's scope has none.");
}

export function accountOf(scope: Scope): AccountScope | AnimalScope {
  if (scope.kind === 'account' || scope.kind === 'animal') return scope;
  throw new Error(`This needs an account, but the request's scope is "${scope.kind}".`);
}
