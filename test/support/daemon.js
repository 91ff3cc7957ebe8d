import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { eventually } from './eventually.js';

/** Runs a server of the test's own until `isUp` stops throwing, and gives what stops it. */
export async function startDaemon(command, args, isUp) {
  const env = { PATH: `${process.env.PATH}:/usr/sbin` };
  const child = spawn(command, args, { env, stdio: ['ignore', 'ignore', 'pipe'] });
  let output = '';
  child.stderr.on('data', (text) => (output += text));
  await once(child, 'spawn');
  const exited = once(child, 'exit');
  const stop = () => (child.kill(), exited);

  try {
    await eventually(() => child.exitCode === null && isUp(), 120_000);
    if (child.exitCode === null) return stop;
  } catch (error) {
    output += error.message;
  }
  await stop();
  throw new Error(`${command} did not start:\n${output}`);
}
