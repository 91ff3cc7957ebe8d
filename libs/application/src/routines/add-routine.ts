import { mapped, type Result } from '#domain/kernel/result';
import { Routine } from '#domain/routines/routine';
import { RoutineRepository } from '#domain/routines/routine-repository';
import { onAnimal } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { ChosenId } from '../fields/chosen-id.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { CommandWith } from '../mediator/request.js';
import { RecordWriter } from '../records/record-writer.js';
import { toRoutineDto, type RoutineDto } from './routine-dto.js';
import { RoutineFields } from './routine-fields.js';

@Allowed(onAnimal('edit'))
export class AddRoutineCommand extends CommandWith(RoutineFields)<RoutineDto> {
  @Field(is.id) readonly animalId!: string;
  @ChosenId() readonly id?: string;
}

@CommandHandler(AddRoutineCommand)
export class AddRoutineHandler {
  constructor(
    private readonly routines: RoutineRepository,
    private readonly writer: RecordWriter,
  ) {}

  async execute(command: AddRoutineCommand): Promise<Result<RoutineDto>> {
    const added = await this.writer.add(this.routines, command, (id, animal) =>
      Routine.add(id, animal, command),
    );
    return mapped(added, toRoutineDto);
  }
}
