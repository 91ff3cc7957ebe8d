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

/** A user's rights as they stand now, each in one statement. Null means none. */
export abstract class RightsReadModel {
  abstract userExists(userId: string): Promise<boolean>;
  abstract onAccount(userId: string, accountId: string): Promise<AccountRights | null>;
  abstract onAnimal(userId: string, animalId: string): Promise<AnimalRights | null>;
  /** The rights on the animal that a record belongs to. `resource` is its type, such as `weight`. */
  abstract onRecord(userId: string, resource: string, id: string): Promise<AnimalRights | null>;
}
