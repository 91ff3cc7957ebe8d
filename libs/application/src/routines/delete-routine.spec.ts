import { RoutineErrors } from '#domain/routines/routine-errors';
import { aRoutine } from '#test/fakers/care-entities';
import { describeDelete } from '#test/support/record-handlers';
import { DeleteRoutineHandler } from './delete-routine.js';

describeDelete(DeleteRoutineHandler, 'routineId', RoutineErrors.notFound, aRoutine());
