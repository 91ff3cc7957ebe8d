import type { Role } from '#domain/access/role';

export interface AccountRights {
  readonly accountId: string;
  readonly timeZone: string;
  readonly role: Role;
}

export interface AnimalRights extends AccountRights {
  readonly animalId: string;
  readonly animalDeleted: boolean;
}

export interface PresentedOffer extends Omit<AccountRights, 'role'> {
  /** Set when the offer is of one animal. */
  readonly animalId: string | null;
  readonly offeredTo: string;
  /** The user's email, or null if the user is no more. */
  readonly presentedBy: string | null;
}

/** A user's rights as they stand now, each in one statement. Null means none. */
export abstract class RightsReadModel {
  abstract userExists(userId: string): Promise<boolean>;
  abstract onAccount(userId: string, accountId: string): Promise<AccountRights | null>;
  abstract onImport(userId: string, importId: string): Promise<AccountRights | null>;
  /** The rights on the account that made an offer. `kind` is its type, such as `invitation`. */
  abstract onOffer(userId: string, kind: string, id: string): Promise<AccountRights | null>;
  abstract onOfferToken(
    userId: string,
    kind: string,
    token: string,
  ): Promise<PresentedOffer | null>;
  /** As a member of its account or through a share, whichever is stronger now. */
  abstract onAnimal(userId: string, animalId: string): Promise<AnimalRights | null>;
  /** The rights on the animal that a record belongs to. `resource` is its type, such as `weight`. */
  abstract onRecord(userId: string, resource: string, id: string): Promise<AnimalRights | null>;
}
