import { describeList } from '#test/support/record-handlers';
import { ListWeightsHandler } from './list-weights.js';

describeList(ListWeightsHandler);
