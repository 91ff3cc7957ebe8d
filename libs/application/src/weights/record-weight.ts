import { AnimalErrors } from '#domain/animals/animal-errors';
import { AnimalRepository } from '#domain/animals/animal-repository';
import { failure, success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { WeightEntry } from '#domain/weights/weight-entry';
import { WeightRepository } from '#domain/weights/weight-repository';
import { onAnimal } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Clock } from '../context/clock.js';
import { ChosenId } from '../fields/chosen-id.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { CommandWith } from '../mediator/request.js';
import { toWeightDto, type WeightDto } from './weight-dto.js';
import { WeightFields } from './weight-fields.js';

@Allowed(onAnimal('record'))
export class RecordWeightCommand extends CommandWith(WeightFields)<WeightDto> {
  @Field(is.id) readonly animalId!: string;
  @ChosenId() readonly id?: string;
}

@CommandHandler(RecordWeightCommand)
export class RecordWeightHandler {
  constructor(
    private readonly animals: AnimalRepository,
    private readonly weights: WeightRepository,
    private readonly unitOfWork: UnitOfWork,
    private readonly clock: Clock,
  ) {}

  async execute(command: RecordWeightCommand): Promise<Result<WeightDto>> {
    const animal = await this.animals.find(command.animalId);
    if (!animal) return failure(AnimalErrors.notFound);

    const id = command.id ?? this.weights.nextId();
    const entry = WeightEntry.record(id, animal, command, this.clock.today());
    this.weights.add(entry);
    await this.unitOfWork.saveChanges();
    return success(toWeightDto(entry));
  }
}
