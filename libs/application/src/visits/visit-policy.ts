import { VisitErrors } from '#domain/visits/visit-errors';
import { onRecord } from '../access/policies.js';

export const onVisit = onRecord('visit', VisitErrors.notFound);
