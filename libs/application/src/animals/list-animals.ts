import type { AnimalStatus } from '#domain/animals/animal';
import type { Species } from '#domain/animals/animal-details';
import { success, type Result } from '#domain/kernel/result';
import { NAME_MAX_LENGTH } from '#domain/text/name';
import { onAccount } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Field, Optional } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { QueryWith } from '../mediator/request.js';
import { PageFields, type Page } from '../paging/page.js';
import type { AnimalDto } from './animal-dto.js';
import { animalStatus, species } from './animal-fields.js';
import { ANIMAL_SORTS, AnimalReadModel, type AnimalSort } from './animal-read-model.js';

@Allowed(onAccount('read'))
export class ListAnimalsQuery extends QueryWith(PageFields)<Page<AnimalDto>> {
  @Field(is.id) readonly accountId!: string;

  @Optional(is.rawText(2 * NAME_MAX_LENGTH), {
    description: 'The start of a name, a reference or a microchip, ignoring case and accents.',
  })
  readonly q?: string;

  @Optional(species) readonly species?: Species;

  @Optional(animalStatus, { description: 'Without it, the living and the deceased.' })
  readonly status?: AnimalStatus;

  @Optional(is.oneOf('AnimalSort', ANIMAL_SORTS), {
    description: 'By name unless given. An animal with no name sorts by its reference.',
  })
  readonly sort?: AnimalSort;
}

@QueryHandler(ListAnimalsQuery)
export class ListAnimalsHandler {
  constructor(private readonly animals: AnimalReadModel) {}

  async execute(query: ListAnimalsQuery): Promise<Result<Page<AnimalDto>>> {
    return success(await this.animals.list(query));
  }
}
