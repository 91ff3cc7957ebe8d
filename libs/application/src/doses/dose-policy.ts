import { DoseErrors } from '#domain/doses/dose-errors';
import { onRecord } from '../access/policies.js';

export const onDose = onRecord('dose', DoseErrors.notFound);
