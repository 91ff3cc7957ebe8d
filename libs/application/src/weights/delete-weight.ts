import { CommandHandler } from '@nestjs/cqrs';
import { failure, success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { WeightErrors } from '#domain/weights/weight-errors';
import { WeightRepository } from '#domain/weights/weight-repository';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { Command } from '../mediator/request.js';
import { onWeight } from './weight-policy.js';

@Allowed(onWeight('edit'))
export class DeleteWeightCommand extends Command {
  @Field(is.id) readonly weightId!: string;
}

@CommandHandler(DeleteWeightCommand)
export class DeleteWeightHandler {
  constructor(
    private readonly weights: WeightRepository,
    private readonly unitOfWork: UnitOfWork,
  ) {}

  async execute({ weightId }: DeleteWeightCommand): Promise<Result<undefined>> {
    const entry = await this.weights.find(weightId);
    if (!entry) return failure(WeightErrors.notFound);

    this.weights.remove(entry);
    await this.unitOfWork.saveChanges();
    return success();
  }
}
