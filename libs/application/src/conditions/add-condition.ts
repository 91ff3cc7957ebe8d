import { Condition } from '#domain/conditions/condition';
import { ConditionRepository } from '#domain/conditions/condition-repository';
import { mapped, type Result } from '#domain/kernel/result';
import { onAnimal } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Clock } from '../context/clock.js';
import { ChosenId } from '../fields/chosen-id.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { CommandWith } from '../mediator/request.js';
import { RecordWriter } from '../records/record-writer.js';
import { toConditionDto, type ConditionDto } from './condition-dto.js';
import { ConditionFields } from './condition-fields.js';

@Allowed(onAnimal('edit'))
export class AddConditionCommand extends CommandWith(ConditionFields)<ConditionDto> {
  @Field(is.id) readonly animalId!: string;
  @ChosenId() readonly id?: string;
}

@CommandHandler(AddConditionCommand)
export class AddConditionHandler {
  constructor(
    private readonly conditions: ConditionRepository,
    private readonly writer: RecordWriter,
    private readonly clock: Clock,
  ) {}

  async execute(command: AddConditionCommand): Promise<Result<ConditionDto>> {
    const added = await this.writer.add(this.conditions, command, (id, animal) =>
      Condition.add(id, animal, command, this.clock.today()),
    );
    return mapped(added, toConditionDto);
  }
}
