import { ConditionErrors } from '#domain/conditions/condition-errors';
import { ConditionRepository } from '#domain/conditions/condition-repository';
import type { Result } from '#domain/kernel/result';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { Command } from '../mediator/request.js';
import { RecordWriter } from '../records/record-writer.js';
import { onCondition } from './condition-policy.js';

@Allowed(onCondition('edit'))
export class DeleteConditionCommand extends Command {
  @Field(is.id) readonly conditionId!: string;
}

@CommandHandler(DeleteConditionCommand)
export class DeleteConditionHandler {
  constructor(
    private readonly conditions: ConditionRepository,
    private readonly writer: RecordWriter,
  ) {}

  execute({ conditionId }: DeleteConditionCommand): Promise<Result<undefined>> {
    return this.writer.remove(this.conditions, conditionId, ConditionErrors.notFound);
  }
}
