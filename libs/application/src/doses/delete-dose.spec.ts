import { DoseErrors } from '#domain/doses/dose-errors';
import { aDose } from '#test/fakers/care-entities';
import { describeDelete } from '#test/support/record-handlers';
import { DeleteDoseHandler } from './delete-dose.js';

describeDelete(DeleteDoseHandler, 'doseId', DoseErrors.notFound, aDose());
