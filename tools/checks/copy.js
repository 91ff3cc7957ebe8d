import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

const NOT_COPIED = ['.cache', '.env', '.git', 'coverage', 'data', 'dist', 'node_modules'];

/** Goes on in a temporary copy of the project, which is deleted when the process ends. */
export function workInCopy() {
  const copy = mkdtempSync(join(tmpdir(), 'petfolio-check-'));
  process.on('exit', () => rmSync(copy, { recursive: true }));
  for (const name of readdirSync('.').filter((one) => !NOT_COPIED.includes(one))) {
    cpSync(name, join(copy, name), { recursive: true });
  }
  symlinkSync(resolve('node_modules'), join(copy, 'node_modules'));
  process.chdir(copy);
}

export function runTool(name, ...args) {
  const options = { encoding: 'utf8', env: { ...process.env, NO_COLOR: '1' } };
  const { status, stdout, stderr } = spawnSync(`node_modules/.bin/${name}`, args, options);
  return { status, output: stdout + stderr };
}
