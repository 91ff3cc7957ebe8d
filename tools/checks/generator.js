// In a temporary copy, generates commands and queries, and holds them to what written ones must meet.
import assert from 'node:assert/strict';
import { execSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { pascal } from '../generate/names.js';
import { runTool, workInCopy } from './copy.js';

/** Takes each type of parameter that the generator knows. */
const METHOD = `
  sample(date: CalendarDate, time: TimeOfDay, vet: Name, reason: string, count: number,
    completed: boolean, now: Date, today: CalendarDate): void {
    this.apply({ date: date.value, time: time.value, vet: vet.value, reason, completed });
    this.apply({ notes: [count, now.toISOString(), today.value].join() });
  }
}`;

const USE_CASES = [
  ['command', 'sample-visit', 'Visit.sample'],
  ['command', 'sample-animal', 'Animal.restore'],
  ['query', 'sample-dose', 'DoseReadModel.inSlot'],
  ['query', 'sample-doses', 'DoseReadModel.ofMedication'],
];

const REFUSALS = [
  [[], /^Usage/],
  [['command', '../Sample', 'Visit.sample'], /must be lower-case words/],
  [['command', 'update-visit', 'Visit.sample'], /update-visit\.ts already exists/],
  [['command', 'other', 'Unicorn.fly'], /exports Unicorn/],
  [['command', 'other', 'Visit.fly'], /Write fly\(\) in .*visit\.ts first/],
  [['command', 'other', 'Visit.change'], /Cannot make a field of "changes/],
  [['query', 'other', 'Visit.sample'], /needs a method of a read model/],
];

const generate = (args) =>
  spawnSync(process.execPath, ['tools/generate/main.js', ...args], { encoding: 'utf8' });
const built = (path) => import(pathToFileURL(`dist/${path}`).href);

function run(tool, ...args) {
  const { status, output } = runTool(tool, ...args);
  assert.equal(status, 0, `${tool} failed:\n${output}`);
}

workInCopy();
const entity = 'libs/domain/src/visits/visit.ts';
writeFileSync(
  entity,
  readFileSync(entity, 'utf8').replace(/(?<=^export class Visit [^]*?)^}/m, METHOD),
);

for (const [args, message] of REFUSALS) {
  const { status, stderr } = generate(args);
  assert.match(stderr, message);
  assert.equal(status, 1);
}

const files = USE_CASES.flatMap((args) => {
  const { status, stdout, stderr } = generate(args);
  assert.equal(status, 0, stderr);
  return stdout.match(/(?<=^Wrote ).+/gm);
});
const specs = files.filter((file) => file.endsWith('.spec.ts'));
assert.equal(specs.length, USE_CASES.length);

run('tsc', '--noEmit');
run('prettier', '--check', ...files);
run('eslint', ...files);
run('jest', '--selectProjects', 'unit', '--runTestsByPath', ...specs);
execSync('npm run --silent compile', { stdio: 'inherit' });

await import('reflect-metadata');
const { classesIn } = await built('apps/server/src/composition/discover.js');
const { UseCases } = await built('libs/application/src/mediator/use-cases.js');
const found = new UseCases(await classesIn('libs/application')).handlers.map(({ name }) => name);
for (const [, name] of USE_CASES) {
  assert.ok(found.includes(`${pascal(name)}Handler`), `${name} was not discovered.`);
}
console.log(`${USE_CASES.length} generated use cases compile, pass and are discovered.`);
