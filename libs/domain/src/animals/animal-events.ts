import { defineEvent } from '../kernel/domain-event.js';

export interface AboutAnimal {
  readonly accountId: string;
  readonly animalId: string;
}

export const AnimalRegistered = defineEvent<AboutAnimal>('animal.registered');
export const AnimalDied = defineEvent<AboutAnimal>('animal.died');
export const AnimalDeleted = defineEvent<AboutAnimal>('animal.deleted');
/** `accountId` is the account that has it now. */
export const AnimalTransferred = defineEvent<AboutAnimal & { readonly fromAccountId: string }>(
  'animal.transferred',
);
export const AnimalRestored = defineEvent<AboutAnimal>('animal.restored');
