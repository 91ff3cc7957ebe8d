import { AddRoutineCommand } from '#application/routines/add-routine';
import { RoutineDto } from '#application/routines/routine-dto';
import { DeleteRoutineCommand } from '#application/routines/delete-routine';
import { GetRoutineQuery } from '#application/routines/get-routine';
import { ListRoutinesQuery } from '#application/routines/list-routines';
import { UpdateRoutineCommand } from '#application/routines/update-routine';
import { Mediator } from '#application/mediator/mediator';
import type { Page } from '#application/paging/page';
import type { Result } from '#domain/kernel/result';
import { pageOf } from '../routing/answers.js';
import { Delete, Get, Patch, Post, Routes } from '../routing/route.js';

@Routes('Care')
export class RoutinesController {
  constructor(private readonly mediator: Mediator) {}

  @Post('animals/:animalId/routines', {
    summary: 'Add a routine',
    returns: RoutineDto,
    location: 'routines/{id}',
  })
  addRoutine(command: AddRoutineCommand): Promise<Result<RoutineDto>> {
    return this.mediator.send(command);
  }

  @Get('animals/:animalId/routines', {
    summary: 'List the routines of an animal, in the order of the day',
    returns: pageOf(RoutineDto),
  })
  listRoutines(query: ListRoutinesQuery): Promise<Result<Page<RoutineDto>>> {
    return this.mediator.send(query);
  }

  @Get('routines/:routineId', { summary: 'Read a routine', returns: RoutineDto })
  getRoutine(query: GetRoutineQuery): Promise<Result<RoutineDto>> {
    return this.mediator.send(query);
  }

  @Patch('routines/:routineId', {
    summary: 'Change a routine',
    returns: RoutineDto,
    example: { weekdays: ['saturday', 'sunday'] },
  })
  updateRoutine(command: UpdateRoutineCommand): Promise<Result<RoutineDto>> {
    return this.mediator.send(command);
  }

  @Delete('routines/:routineId', { summary: 'Delete a routine' })
  deleteRoutine(command: DeleteRoutineCommand): Promise<Result<undefined>> {
    return this.mediator.send(command);
  }
}
