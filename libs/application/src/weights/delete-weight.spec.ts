import { WeightErrors } from '#domain/weights/weight-errors';
import { aWeightEntry } from '#test/fakers/entities';
import { describeDelete } from '#test/support/record-handlers';
import { DeleteWeightHandler } from './delete-weight.js';

describeDelete(DeleteWeightHandler, 'weightId', WeightErrors.notFound, aWeightEntry());
