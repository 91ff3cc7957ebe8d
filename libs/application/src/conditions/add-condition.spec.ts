import { fakeCondition } from '#test/fakers/care';
import { describeAdd } from '#test/support/record-handlers';
import { AddConditionHandler } from './add-condition.js';

describeAdd(AddConditionHandler, fakeCondition({ resolvedOn: '2026-03-14' }));
