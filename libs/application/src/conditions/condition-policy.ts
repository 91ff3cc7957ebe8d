import { ConditionErrors } from '#domain/conditions/condition-errors';
import { onRecord } from '../access/policies.js';

export const onCondition = onRecord('condition', ConditionErrors.notFound);
