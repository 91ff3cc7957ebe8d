import type { Result } from '#domain/kernel/result';
import { RoutineErrors } from '#domain/routines/routine-errors';
import { RoutineRepository } from '#domain/routines/routine-repository';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { Command } from '../mediator/request.js';
import { RecordWriter } from '../records/record-writer.js';
import { onRoutine } from './routine-policy.js';

@Allowed(onRoutine('edit'))
export class DeleteRoutineCommand extends Command {
  @Field(is.id) readonly routineId!: string;
}

@CommandHandler(DeleteRoutineCommand)
export class DeleteRoutineHandler {
  constructor(
    private readonly routines: RoutineRepository,
    private readonly writer: RecordWriter,
  ) {}

  execute({ routineId }: DeleteRoutineCommand): Promise<Result<undefined>> {
    return this.writer.remove(this.routines, routineId, RoutineErrors.notFound);
  }
}
