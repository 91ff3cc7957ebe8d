import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { eventually } from './eventually.js';

const COMMAND = fileURLToPath(new URL('../../bin/petfolio.js', import.meta.url));

/** A cheap hash keeps sign-ups quick, and all come from one address. The rest is as a user has it. */
export const TEST_SETTINGS = {
  PORT: '0',
  PASSWORD_HASH_COST: '6',
  AUTH_RATE_LIMIT_PER_MINUTE: '1000000',
};

/** Runs the built command in its data folder, with no setting but those given. */
export function spawnPetfolio(args, settings, command = COMMAND) {
  const env = { ...TEST_SETTINGS, ...settings };
  const logFile = join(env.DATA_DIR, `${randomUUID()}.log`);
  const log = openSync(logFile, 'a');
  const child = spawn(process.execPath, [command, ...args], {
    cwd: env.DATA_DIR,
    env,
    stdio: ['ignore', log, log],
  });
  closeSync(log);
  const exited = once(child, 'exit').then(([code]) => code);
  return { child, env, logFile, exited, output: () => readFileSync(logFile, 'utf8') };
}

/** Runs a command to its end. */
export async function runPetfolio(args, settings) {
  const { exited, output } = spawnPetfolio(args, settings);
  return { code: await exited, output: output() };
}

export async function startService(settings, args = ['serve'], command = COMMAND) {
  const running = spawnPetfolio(args, settings, command);
  const { child, exited, output } = running;
  const stop = (signal = 'SIGTERM') => {
    child.kill(signal);
    return exited;
  };

  const url = await eventually(() => {
    const address = /listening on (http:\/\/[^\s,]+)/.exec(output())?.[1];
    if (!address && child.exitCode === null) throw new Error('Not listening yet.');
    return address;
  }, 120_000).catch(() => stop('SIGKILL').then(() => undefined));
  if (!url) throw new Error(`The service did not start:\n${output()}`);
  return { ...running, url, stop };
}
