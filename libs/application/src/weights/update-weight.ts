import { failure, success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { WeightErrors } from '#domain/weights/weight-errors';
import { WeightRepository } from '#domain/weights/weight-repository';
import { Allowed } from '../access/policy.js';
import { Clock } from '../context/clock.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { PatchOf } from '../mediator/request.js';
import { toWeightDto, type WeightDto } from './weight-dto.js';
import { WeightFields } from './weight-fields.js';
import { onWeight } from './weight-policy.js';

@Allowed(onWeight('edit'))
export class UpdateWeightCommand extends PatchOf(WeightFields)<WeightDto> {
  @Field(is.id) readonly weightId!: string;
}

@CommandHandler(UpdateWeightCommand)
export class UpdateWeightHandler {
  constructor(
    private readonly weights: WeightRepository,
    private readonly unitOfWork: UnitOfWork,
    private readonly clock: Clock,
  ) {}

  async execute(command: UpdateWeightCommand): Promise<Result<WeightDto>> {
    const entry = await this.weights.find(command.weightId);
    if (!entry) return failure(WeightErrors.notFound);

    entry.correct(command, this.clock.today());
    this.weights.update(entry);
    await this.unitOfWork.saveChanges();
    return success(toWeightDto(entry));
  }
}
