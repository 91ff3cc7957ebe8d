// Usage: npm run bench -- [compare] [growth] [memory] [start] [options]. See docs/performance.md.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { startMariaDb } from '../../test/support/mariadb.js';
import { compare } from './compare.js';
import { databaseOf } from './data.js';
import { memory, start } from './footprint.js';
import { growth } from './growth.js';
import { SERVERS, settingsIn } from './servers.js';

const PARTS = { compare, growth, memory, start };
const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    animals: { type: 'string', default: '100000' },
    rounds: { type: 'string', default: '5' },
    seconds: { type: 'string', default: '3' },
    'warm-up': { type: 'string', default: '15' },
    work: { type: 'string', default: 'get,list,search,write' },
    keep: { type: 'string' },
  },
});
const parts = positionals.length > 0 ? positionals : ['compare'];
const unknown = parts.find((part) => !(part in PARTS));
if (unknown) throw new Error(`"${unknown}" is none of ${Object.keys(PARTS).join(', ')}.`);

const folder = options.keep ?? mkdtempSync(join(tmpdir(), 'petfolio-bench-'));
mkdirSync(folder, { recursive: true });
const settings = settingsIn(folder);
// A server of its own, so that the data fits in memory and every statement counted is ours.
const mariadb = await startMariaDb(folder, [
  '--innodb-buffer-pool-size=4G',
  '--innodb-log-file-size=1G',
]);

const running = [];
const stopServers = () => Promise.all(running.splice(0).map((server) => server.stop()));
const bench = {
  rounds: Number(options.rounds),
  seconds: Number(options.seconds),
  warmUp: Number(options['warm-up']),
  works: options.work.split(','),
  keyFile: settings.JWT_PRIVATE_KEY_FILE,
  database: (factor = 1) => databaseOf(mariadb, folder, Number(options.animals) * factor),
  async start(name, database) {
    running.push(await SERVERS[name]({ ...settings, ...database.env }));
    return running.at(-1);
  },
};

try {
  for (const part of parts) {
    await PARTS[part](bench);
    await stopServers();
  }
} finally {
  await stopServers();
  await mariadb.stop();
  if (!options.keep) rmSync(folder, { recursive: true });
}
