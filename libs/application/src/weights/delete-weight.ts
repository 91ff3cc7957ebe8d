import type { Result } from '#domain/kernel/result';
import { WeightErrors } from '#domain/weights/weight-errors';
import { WeightRepository } from '#domain/weights/weight-repository';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { Command } from '../mediator/request.js';
import { RecordWriter } from '../records/record-writer.js';
import { onWeight } from './weight-policy.js';

@Allowed(onWeight('edit'))
export class DeleteWeightCommand extends Command {
  @Field(is.id) readonly weightId!: string;
}

@CommandHandler(DeleteWeightCommand)
export class DeleteWeightHandler {
  constructor(
    private readonly weights: WeightRepository,
    private readonly writer: RecordWriter,
  ) {}

  execute({ weightId }: DeleteWeightCommand): Promise<Result<undefined>> {
    return this.writer.remove(this.weights, weightId, WeightErrors.notFound);
  }
}
