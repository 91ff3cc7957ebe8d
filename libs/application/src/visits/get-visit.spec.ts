import { VisitErrors } from '#domain/visits/visit-errors';
import { describeGet } from '#test/support/record-handlers';
import { GetVisitHandler } from './get-visit.js';

describeGet(GetVisitHandler, 'visitId', VisitErrors.notFound);
