import { Animal } from '#domain/animals/animal';
import { AnimalErrors } from '#domain/animals/animal-errors';
import { AnimalRepository } from '#domain/animals/animal-repository';
import { found, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { onAccount } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Clock } from '../context/clock.js';
import { ChosenId } from '../fields/chosen-id.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { MayFail } from '../mediator/may-fail.js';
import { CommandWith } from '../mediator/request.js';
import type { AnimalDto } from './animal-dto.js';
import { AnimalFields } from './animal-fields.js';
import { AnimalReadModel } from './animal-read-model.js';

@Allowed(onAccount('edit'))
@MayFail(AnimalErrors.microchipTaken, AnimalErrors.referenceTaken)
export class CreateAnimalCommand extends CommandWith(AnimalFields)<AnimalDto> {
  @Field(is.id) readonly accountId!: string;
  @ChosenId() readonly id?: string;
}

@CommandHandler(CreateAnimalCommand)
export class CreateAnimalHandler {
  constructor(
    private readonly animals: AnimalRepository,
    private readonly readModel: AnimalReadModel,
    private readonly unitOfWork: UnitOfWork,
    private readonly clock: Clock,
  ) {}

  async execute(command: CreateAnimalCommand): Promise<Result<AnimalDto>> {
    const id = command.id ?? this.animals.nextId();
    this.animals.add(Animal.register(id, command.accountId, command, this.clock.today()));
    await this.unitOfWork.saveChanges();
    return found(await this.readModel.get(id), AnimalErrors.notFound);
  }
}
