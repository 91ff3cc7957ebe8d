// Proves that the layer check can fail: in a temporary copy, each lib imports what it must not.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const BREACHES = [
  ['domain', '#infrastructure/database/sql'],
  ['domain', '@nestjs/common'],
  ['application', 'typeorm'],
  ['infrastructure', '#api/routing/answers'],
  ['api', '#domain/weights/weight'],
].map(([lib, target], n) => ({ lib, target, file: `libs/${lib}/src/breach-${n}.ts` }));

const copy = mkdtempSync(join(tmpdir(), 'petfolio-layers-'));
try {
  for (const name of ['libs', 'package.json', 'tsconfig.json', '.dependency-cruiser.cjs']) {
    cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  }
  symlinkSync(join(ROOT, 'node_modules'), join(copy, 'node_modules'));
  for (const { file, target } of BREACHES) writeFileSync(join(copy, file), `import '${target}';\n`);

  const files = BREACHES.map(({ file }) => file);
  const { status, stdout } = spawnSync(join(ROOT, 'node_modules/.bin/depcruise'), files, {
    cwd: copy,
    encoding: 'utf8',
    env: { ...process.env, NO_COLOR: '1' },
  });
  for (const { lib, target, file } of BREACHES) {
    const isCaught = status !== 0 && stdout.includes(`error ${lib}-imports: ${file}`);
    console.log(`${isCaught ? 'Refused' : 'NOT refused'}: ${lib} imports ${target}`);
    if (!isCaught) process.exitCode = 1;
  }
} finally {
  rmSync(copy, { recursive: true });
}
