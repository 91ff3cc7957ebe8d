// Proves that the layer check can fail: in a temporary copy, each lib imports what it must not.
import { writeFileSync } from 'node:fs';
import { runTool, workInCopy } from './copy.js';

const BREACHES = [
  ['domain', '#infrastructure/database/sql'],
  ['domain', '@nestjs/common'],
  ['application', 'typeorm'],
  ['infrastructure', '#api/routing/answers'],
  ['api', '#domain/weights/weight'],
].map(([lib, target], n) => ({ lib, target, file: `libs/${lib}/src/breach-${n}.ts` }));

workInCopy();
for (const { file, target } of BREACHES) writeFileSync(file, `import '${target}';\n`);
const { status, output } = runTool('depcruise', ...BREACHES.map(({ file }) => file));

for (const { lib, target, file } of BREACHES) {
  const isCaught = status !== 0 && output.includes(`error ${lib}-imports: ${file}`);
  console.log(`${isCaught ? 'Refused' : 'NOT refused'}: ${lib} imports ${target}`);
  if (!isCaught) process.exitCode = 1;
}
