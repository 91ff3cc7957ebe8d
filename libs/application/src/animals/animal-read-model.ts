import type { AnimalStatus } from '#domain/animals/animal';
import type { Species } from '#domain/animals/animal-details';
import type { Page, PageFields } from '../paging/page.js';
import type { AnimalDto } from './animal-dto.js';

export const ANIMAL_SORTS = ['name', '-createdAt'] as const;
export type AnimalSort = (typeof ANIMAL_SORTS)[number];

export interface AnimalFilter extends PageFields {
  readonly q?: string;
  readonly species?: Species;
  readonly status?: AnimalStatus;
  readonly sort?: AnimalSort;
}

export abstract class AnimalReadModel {
  abstract get(id: string): Promise<AnimalDto | null>;
  /** The animals of the account in scope. */
  abstract list(filter: AnimalFilter): Promise<Page<AnimalDto>>;
}
