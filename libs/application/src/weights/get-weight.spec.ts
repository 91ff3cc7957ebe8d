import { WeightErrors } from '#domain/weights/weight-errors';
import { describeGet } from '#test/support/record-handlers';
import { GetWeightHandler } from './get-weight.js';

describeGet(GetWeightHandler, 'weightId', WeightErrors.notFound);
