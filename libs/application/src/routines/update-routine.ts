import { mapped, type Result } from '#domain/kernel/result';
import { RoutineErrors } from '#domain/routines/routine-errors';
import { RoutineRepository } from '#domain/routines/routine-repository';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { PatchOf } from '../mediator/request.js';
import { RecordWriter } from '../records/record-writer.js';
import { toRoutineDto, type RoutineDto } from './routine-dto.js';
import { RoutineFields } from './routine-fields.js';
import { onRoutine } from './routine-policy.js';

@Allowed(onRoutine('edit'))
export class UpdateRoutineCommand extends PatchOf(RoutineFields)<RoutineDto> {
  @Field(is.id) readonly routineId!: string;
}

@CommandHandler(UpdateRoutineCommand)
export class UpdateRoutineHandler {
  constructor(
    private readonly routines: RoutineRepository,
    private readonly writer: RecordWriter,
  ) {}

  async execute(command: UpdateRoutineCommand): Promise<Result<RoutineDto>> {
    const updated = await this.writer.update(
      this.routines,
      command.routineId,
      RoutineErrors.notFound,
      (routine) => routine.change(command),
    );
    return mapped(updated, toRoutineDto);
  }
}
