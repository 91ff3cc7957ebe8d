import { RoutineErrors } from '#domain/routines/routine-errors';
import { describeGet } from '#test/support/record-handlers';
import { GetRoutineHandler } from './get-routine.js';

describeGet(GetRoutineHandler, 'routineId', RoutineErrors.notFound);
