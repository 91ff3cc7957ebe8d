import { defineEvent } from '../kernel/domain-event.js';

export interface AboutAnimal {
  readonly accountId: string;
  readonly animalId: string;
}

export const AnimalRegistered = defineEvent<AboutAnimal>('animal.registered');
export const AnimalDied = defineEvent<AboutAnimal>('animal.died');
export const AnimalDeleted = defineEvent<AboutAnimal>('animal.deleted');
export const AnimalRestored = defineEvent<AboutAnimal>('animal.restored');
