import { WeightErrors } from '#domain/weights/weight-errors';
import { onRecord } from '../access/policies.js';

export const onWeight = onRecord('weight', WeightErrors.notFound);
