// Builds and serves, and does both again when the source or .env changes. Each build starts from
// nothing, or a deleted file would stay in it and be discovered.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { watch } from 'chokidar';

const SOURCES = ['apps', 'libs', 'migrations', '.env'];
const SETTLE_MS = 150;
const command = process.argv.length > 2 ? process.argv.slice(2) : ['serve'];

let server, timer;
let queue = Promise.resolve();

async function stop() {
  if (server?.kill()) await once(server, 'exit');
}

async function restart() {
  await stop();
  const build = spawnSync('npm run --silent build', { shell: true, stdio: 'inherit' });
  if (build.status !== 0) return console.error('The build failed. Waiting for a change.');
  const args = ['--enable-source-maps', 'bin/petfolio.js', ...command];
  server = spawn(process.execPath, args, { stdio: 'inherit' });
}

function restartSoon() {
  clearTimeout(timer);
  timer = setTimeout(() => (queue = queue.then(restart)), SETTLE_MS);
}

watch(SOURCES, { ignoreInitial: true, ignored: /\.spec\.ts$/ })
  .on('ready', restartSoon)
  .on('all', restartSoon);

// Ctrl+C reaches the server by itself. A signal to this process alone does not.
process.on('SIGTERM', () => queue.then(stop).then(() => process.exit()));
