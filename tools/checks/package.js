// Packs the project, installs it outside the checkout, and uses it as a newcomer would.
// One thing is not as a user has it: better-sqlite3 can take minutes to compile, so no install
// script runs, and its binary is copied from the checkout's node_modules, at the same version.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { eventually } from '../../test/support/eventually.js';

const BINARY = 'node_modules/better-sqlite3/build/Release/better_sqlite3.node';
const BELONGS =
  /^(package\.json|README\.md|\.env\.example|bin\/petfolio\.js|dist\/(apps|libs|migrations)\/.+(?<!\.spec|\.test)\.(js|hbs|css))$/;
/** The package in `from 'x'`, `import 'x'`, `import('x')` and `createRequire(…)('x')`. */
const IMPORT =
  /(?:^(?:import|export|}).* from |^import |\bimport\(|import\.meta\.url\)\()['"]((?:@[\w-]+\/)?\w[\w:.-]*)/gm;

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const npm = (args, cwd) => execFileSync('npm', args, { cwd, encoding: 'utf8' });

function checkContents(paths) {
  assert.deepEqual(
    paths.filter((path) => !BELONGS.test(path)),
    [],
    'These files do not belong.',
  );

  // Running it cannot show this: some packages are loaded on first use, and others are hoisted.
  const { dependencies } = readJson('package.json');
  const imported = paths
    .filter((path) => path.endsWith('.js'))
    .flatMap((path) => [...readFileSync(path, 'utf8').matchAll(IMPORT)].map(([, name]) => name));
  assert.ok(['typeorm', 'sharp', 'pino-pretty'].every((name) => imported.includes(name)));
  const missing = imported.filter((name) => !isBuiltin(name) && !(name in dependencies));
  assert.deepEqual([...new Set(missing)], [], 'These are imported, but not in "dependencies".');
}

function install(tarball, folder) {
  const { version } = readJson('node_modules/better-sqlite3/package.json');
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ overrides: { 'better-sqlite3': version } }),
  );
  const options = [
    '--ignore-scripts',
    '--prefer-offline',
    '--no-audit',
    '--no-fund',
    '--loglevel=error',
  ];
  npm(['install', ...options, `./${tarball}`], folder);
  cpSync(BINARY, join(folder, BINARY));
}

async function use(url) {
  let token;
  async function call(path, body) {
    const response = await fetch(url + path, {
      ...(body && { method: 'POST', body: JSON.stringify(body) }),
      headers: {
        ...(body && { 'Content-Type': 'application/json' }),
        ...(token && { Authorization: `Bearer ${token}` }),
      },
    });
    const text = await response.text();
    assert.ok(response.ok, `${path} answered ${response.status}: ${text}`);
    return body ? JSON.parse(text) : text;
  }

  const user = { email: 'kim@example.org', password: 'a long walk in the rain', name: 'Kim' };
  const { accessToken, account } = await call('/api/v1/auth/register', user);
  token = accessToken;
  const { id } = await call(`/api/v1/accounts/${account.id}/animals`, {
    name: 'Mabel',
    species: 'cat',
  });
  assert.match(await call(`/api/v1/animals/${id}`), /"name":"Mabel"/);
  assert.match(await call(`/api/v1/animals/${id}/care-sheet`), /<h1.*Mabel/s);
  assert.match(await call('/docs'), /swagger-ui-bundle\.js/);
  assert.match(await call('/docs/swagger-ui-bundle.js'), /SwaggerUIBundle/);
}

async function serveAndUse(folder) {
  const server = spawn(join(folder, 'node_modules/.bin/petfolio'), ['serve'], {
    cwd: folder,
    env: { PATH: process.env.PATH, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  let output = '';
  server.stdout.on('data', (chunk) => (output += chunk));
  try {
    await eventually(
      () => assert.ok(output.includes('listening on') || server.exitCode !== null),
      60_000,
    );
    assert.equal(server.exitCode, null, 'The installed service did not start.');
    await use(/listening on (http:[^\s,]+)/.exec(output)[1]);
  } finally {
    server.kill();
    await exited;
  }
}

const folder = mkdtempSync(join(tmpdir(), 'petfolio-package-'));
try {
  const report = npm([
    'pack',
    '--json',
    '--foreground-scripts=false',
    '--pack-destination',
    folder,
  ]);
  const [{ filename, files, size }] = JSON.parse(report);
  checkContents(files.map(({ path }) => path));
  install(filename, folder);
  await serveAndUse(folder);
  console.log(
    `${filename} (${files.length} files, ${Math.round(size / 1000)} kB) migrates, saves an animal, and serves its care sheet and /docs.`,
  );
} finally {
  rmSync(folder, { recursive: true });
}
