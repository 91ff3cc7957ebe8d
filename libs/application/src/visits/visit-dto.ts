import { Visit } from '#domain/visits/visit';
import { mapping } from '../mapping/mapping.js';
import { RecordWith } from '../records/record-dto.js';
import { VisitFields } from './visit-fields.js';

export class VisitDto extends RecordWith(VisitFields) {}

export const toVisitDto = mapping(Visit, VisitDto, {});
