import { found, type Result } from '#domain/kernel/result';
import { RoutineErrors } from '#domain/routines/routine-errors';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { Query } from '../mediator/request.js';
import type { RoutineDto } from './routine-dto.js';
import { onRoutine } from './routine-policy.js';
import { RoutineReadModel } from './routine-read-model.js';

@Allowed(onRoutine('read'))
export class GetRoutineQuery extends Query<RoutineDto> {
  @Field(is.id) readonly routineId!: string;
}

@QueryHandler(GetRoutineQuery)
export class GetRoutineHandler {
  constructor(private readonly routines: RoutineReadModel) {}

  async execute({ routineId }: GetRoutineQuery): Promise<Result<RoutineDto>> {
    return found(await this.routines.get(routineId), RoutineErrors.notFound);
  }
}
