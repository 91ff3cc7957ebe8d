import { AnimalErrors } from '#domain/animals/animal-errors';
import { AnimalRepository } from '#domain/animals/animal-repository';
import { failure, success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { onAnimal } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Clock } from '../context/clock.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { Command } from '../mediator/request.js';

@Allowed(onAnimal('edit'))
export class DeleteAnimalCommand extends Command {
  @Field(is.id) readonly animalId!: string;
}

@CommandHandler(DeleteAnimalCommand)
export class DeleteAnimalHandler {
  constructor(
    private readonly animals: AnimalRepository,
    private readonly unitOfWork: UnitOfWork,
    private readonly clock: Clock,
  ) {}

  async execute({ animalId }: DeleteAnimalCommand): Promise<Result<undefined>> {
    const animal = await this.animals.find(animalId);
    if (!animal) return failure(AnimalErrors.notFound);

    animal.delete(this.clock.now());
    this.animals.update(animal);
    await this.unitOfWork.saveChanges();
    return success();
  }
}
