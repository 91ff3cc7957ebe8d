import { fakeVisit } from '#test/fakers/care';
import { describeAdd } from '#test/support/record-handlers';
import { AddVisitHandler } from './add-visit.js';

describeAdd(AddVisitHandler, fakeVisit({ completed: true }));
