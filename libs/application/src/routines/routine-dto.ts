import { Routine } from '#domain/routines/routine';
import { mapping } from '../mapping/mapping.js';
import { RecordWith } from '../records/record-dto.js';
import { RoutineFields } from './routine-fields.js';

export class RoutineDto extends RecordWith(RoutineFields) {}

export const toRoutineDto = mapping(Routine, RoutineDto, {});
