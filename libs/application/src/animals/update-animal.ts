import { AnimalErrors } from '#domain/animals/animal-errors';
import { AnimalRepository } from '#domain/animals/animal-repository';
import { failure, found, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { onAnimal } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Clock } from '../context/clock.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { MayFail } from '../mediator/may-fail.js';
import { PatchOf } from '../mediator/request.js';
import type { AnimalDto } from './animal-dto.js';
import { AnimalFields } from './animal-fields.js';
import { AnimalReadModel } from './animal-read-model.js';

@Allowed(onAnimal('edit'))
@MayFail(AnimalErrors.microchipTaken, AnimalErrors.referenceTaken)
export class UpdateAnimalCommand extends PatchOf(AnimalFields)<AnimalDto> {
  @Field(is.id) readonly animalId!: string;
}

@CommandHandler(UpdateAnimalCommand)
export class UpdateAnimalHandler {
  constructor(
    private readonly animals: AnimalRepository,
    private readonly readModel: AnimalReadModel,
    private readonly unitOfWork: UnitOfWork,
    private readonly clock: Clock,
  ) {}

  async execute(command: UpdateAnimalCommand): Promise<Result<AnimalDto>> {
    const animal = await this.animals.find(command.animalId);
    if (!animal) return failure(AnimalErrors.notFound);

    animal.change(command, this.clock.today());
    this.animals.update(animal);
    await this.unitOfWork.saveChanges();
    return found(await this.readModel.get(animal.id), AnimalErrors.notFound);
  }
}
