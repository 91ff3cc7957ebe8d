import { VisitErrors } from '#domain/visits/visit-errors';
import { aVisit } from '#test/fakers/care-entities';
import { describeUpdate } from '#test/support/record-handlers';
import { UpdateVisitHandler } from './update-visit.js';

describeUpdate(UpdateVisitHandler, 'visitId', VisitErrors.notFound, aVisit(), { completed: true });
