import { fakeRoutine } from '#test/fakers/care';
import { describeAdd } from '#test/support/record-handlers';
import { AddRoutineHandler } from './add-routine.js';

describeAdd(AddRoutineHandler, fakeRoutine({ weekdays: ['monday'] }));
