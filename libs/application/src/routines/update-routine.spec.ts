import { RoutineErrors } from '#domain/routines/routine-errors';
import { aRoutine } from '#test/fakers/care-entities';
import { describeUpdate } from '#test/support/record-handlers';
import { UpdateRoutineHandler } from './update-routine.js';

describeUpdate(UpdateRoutineHandler, 'routineId', RoutineErrors.notFound, aRoutine(), {
  weekdays: ['monday'],
});
