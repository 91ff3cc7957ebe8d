import { DoseErrors } from '#domain/doses/dose-errors';
import { describeGet } from '#test/support/record-handlers';
import { GetDoseHandler } from './get-dose.js';

describeGet(GetDoseHandler, 'doseId', DoseErrors.notFound);
