import { ConditionErrors } from '#domain/conditions/condition-errors';
import { aCondition } from '#test/fakers/care-entities';
import { describeDelete } from '#test/support/record-handlers';
import { DeleteConditionHandler } from './delete-condition.js';

describeDelete(DeleteConditionHandler, 'conditionId', ConditionErrors.notFound, aCondition());
