import { ConditionErrors } from '#domain/conditions/condition-errors';
import { describeGet } from '#test/support/record-handlers';
import { GetConditionHandler } from './get-condition.js';

describeGet(GetConditionHandler, 'conditionId', ConditionErrors.notFound);
