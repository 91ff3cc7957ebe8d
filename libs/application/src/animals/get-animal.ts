import { AnimalErrors } from '#domain/animals/animal-errors';
import { found, type Result } from '#domain/kernel/result';
import { onAnimal } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { Query } from '../mediator/request.js';
import type { AnimalDto } from './animal-dto.js';
import { AnimalReadModel } from './animal-read-model.js';

@Allowed(onAnimal('read'))
export class GetAnimalQuery extends Query<AnimalDto> {
  @Field(is.id) readonly animalId!: string;
}

@QueryHandler(GetAnimalQuery)
export class GetAnimalHandler {
  constructor(private readonly animals: AnimalReadModel) {}

  async execute({ animalId }: GetAnimalQuery): Promise<Result<AnimalDto>> {
    return found(await this.animals.get(animalId), AnimalErrors.notFound);
  }
}
