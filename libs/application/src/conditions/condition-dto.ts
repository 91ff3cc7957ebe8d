import { Condition } from '#domain/conditions/condition';
import { mapping } from '../mapping/mapping.js';
import { RecordWith } from '../records/record-dto.js';
import { ConditionFields } from './condition-fields.js';

export class ConditionDto extends RecordWith(ConditionFields) {}

export const toConditionDto = mapping(Condition, ConditionDto, {});
