import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { startDaemon } from './daemon.js';
import { freePort } from './ports.js';
import { query } from './storage.js';

/** A MariaDB server of one's own, with its files in `folder`: its `url`, `port` and `stop`. */
export async function startMariaDb(folder, options = []) {
  const files = join(folder, 'mariadb');
  const common = ['--no-defaults', `--user=${userInfo().username}`, `--datadir=${files}`];
  if (!existsSync(files)) {
    const setUp = ['--auth-root-authentication-method=normal', '--skip-test-db'];
    await promisify(execFile)('mariadb-install-db', [
      ...common,
      '--innodb-log-file-size=8M',
      ...setUp,
    ]);
  }

  const port = await freePort();
  const url = `mysql://root@127.0.0.1:${port}`;
  const address = ['--bind-address=127.0.0.1', `--port=${port}`, `--socket=${files}/socket`];
  const stop = await startDaemon('mariadbd', [...common, ...address, ...options], () =>
    query({ DATABASE_URL: url }, 'SELECT 1'),
  );
  return { url, port, stop };
}
