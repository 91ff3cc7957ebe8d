// Proves that the compiler catches a use case that is wired wrongly: in a temporary copy, it plants
// one slip in each of a few files.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { runTool, workInCopy } from './copy.js';

const SLIPS = [
  {
    what: 'a handler answers with another type than its request names',
    file: 'libs/application/src/visits/get-visit.ts',
    right: 'Promise<Result<VisitDto>>',
    wrong: 'Promise<Result<object>>',
  },
  {
    what: 'a handler takes a field that its request lacks',
    file: 'libs/application/src/visits/delete-visit.ts',
    right: ': DeleteVisitCommand)',
    wrong: ': DeleteVisitCommand & { reason: string })',
  },
  {
    what: 'a policy reads an id that the request lacks',
    file: 'libs/application/src/visits/list-visits.ts',
    right: /\bonAnimal\b/g,
    wrong: 'onAccount',
  },
  {
    what: 'a route documents a page, and answers with one item',
    file: 'libs/api/src/visits/visits-controller.ts',
    right: 'returns: VisitDto',
    wrong: 'returns: pageOf(VisitDto)',
  },
  {
    what: 'a route documents no body, and answers with one',
    file: 'libs/api/src/routines/routines-controller.ts',
    right: 'returns: RoutineDto,',
    wrong: '',
  },
];

workInCopy();
for (const { file, right, wrong } of SLIPS) {
  const source = readFileSync(file, 'utf8');
  assert.notEqual(source.replace(right, wrong), source, `${file} no longer holds ${right}`);
  writeFileSync(file, source.replace(right, wrong));
}
const errors = runTool('tsc', '--noEmit').output.split('\n');

for (const { what, file } of SLIPS) {
  // These two codes mean that a decorator does not fit its class or its method.
  const isCaught = errors.some((line) => line.startsWith(file) && /TS(1238|1241)/.test(line));
  console.log(`${isCaught ? 'Refused' : 'NOT refused'}: ${what}`);
  if (!isCaught) process.exitCode = 1;
}
