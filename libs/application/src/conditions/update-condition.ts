import { ConditionErrors } from '#domain/conditions/condition-errors';
import { ConditionRepository } from '#domain/conditions/condition-repository';
import { mapped, type Result } from '#domain/kernel/result';
import { Allowed } from '../access/policy.js';
import { Clock } from '../context/clock.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { PatchOf } from '../mediator/request.js';
import { RecordWriter } from '../records/record-writer.js';
import { toConditionDto, type ConditionDto } from './condition-dto.js';
import { ConditionFields } from './condition-fields.js';
import { onCondition } from './condition-policy.js';

@Allowed(onCondition('edit'))
export class UpdateConditionCommand extends PatchOf(ConditionFields)<ConditionDto> {
  @Field(is.id) readonly conditionId!: string;
}

@CommandHandler(UpdateConditionCommand)
export class UpdateConditionHandler {
  constructor(
    private readonly conditions: ConditionRepository,
    private readonly writer: RecordWriter,
    private readonly clock: Clock,
  ) {}

  async execute(command: UpdateConditionCommand): Promise<Result<ConditionDto>> {
    const updated = await this.writer.update(
      this.conditions,
      command.conditionId,
      ConditionErrors.notFound,
      (condition) => condition.change(command, this.clock.today()),
    );
    return mapped(updated, toConditionDto);
  }
}
