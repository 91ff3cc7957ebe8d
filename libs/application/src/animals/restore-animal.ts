import { AnimalErrors } from '#domain/animals/animal-errors';
import { AnimalRepository } from '#domain/animals/animal-repository';
import { failure, found, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { onAnimal } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { MayFail } from '../mediator/may-fail.js';
import { Command } from '../mediator/request.js';
import type { AnimalDto } from './animal-dto.js';
import { AnimalReadModel } from './animal-read-model.js';

@Allowed(onAnimal('edit', { evenDeleted: true }))
@MayFail(AnimalErrors.microchipTaken, AnimalErrors.referenceTaken)
export class RestoreAnimalCommand extends Command<AnimalDto> {
  @Field(is.id) readonly animalId!: string;
}

@CommandHandler(RestoreAnimalCommand)
export class RestoreAnimalHandler {
  constructor(
    private readonly animals: AnimalRepository,
    private readonly readModel: AnimalReadModel,
    private readonly unitOfWork: UnitOfWork,
  ) {}

  async execute({ animalId }: RestoreAnimalCommand): Promise<Result<AnimalDto>> {
    const animal = await this.animals.find(animalId);
    if (!animal) return failure(AnimalErrors.notFound);

    animal.restore();
    this.animals.update(animal);
    await this.unitOfWork.saveChanges();
    return found(await this.readModel.get(animalId), AnimalErrors.notFound);
  }
}
