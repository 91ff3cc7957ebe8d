import { VisitErrors } from '#domain/visits/visit-errors';
import { aVisit } from '#test/fakers/care-entities';
import { describeDelete } from '#test/support/record-handlers';
import { DeleteVisitHandler } from './delete-visit.js';

describeDelete(DeleteVisitHandler, 'visitId', VisitErrors.notFound, aVisit());
