import { ConditionErrors } from '#domain/conditions/condition-errors';
import { aCondition } from '#test/fakers/care-entities';
import { describeUpdate } from '#test/support/record-handlers';
import { UpdateConditionHandler } from './update-condition.js';

describeUpdate(UpdateConditionHandler, 'conditionId', ConditionErrors.notFound, aCondition(), {
  resolvedOn: '2026-03-14',
});
