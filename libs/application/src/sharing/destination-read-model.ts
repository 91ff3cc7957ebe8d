import type { AnimalDto } from '../animals/animal-dto.js';

/** Reads the second account in a transfer's scope: the one that takes the animal. */
export abstract class DestinationReadModel {
  abstract hasReference(reference: string): Promise<boolean>;
  abstract animal(id: string): Promise<AnimalDto | null>;
}
