import { RoutineErrors } from '#domain/routines/routine-errors';
import { onRecord } from '../access/policies.js';

export const onRoutine = onRecord('routine', RoutineErrors.notFound);
