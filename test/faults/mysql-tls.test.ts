import { copyFileSync } from 'node:fs';
import { startMariaDb } from '../support/mariadb.js';
import { signUp } from '../support/people.js';
import { certificateFor } from '../support/production.js';
import { runPetfolio, startService } from '../support/service.js';
import { createStorage, query } from '../support/storage.js';

jest.setTimeout(180_000);

let storage, port, own, stopServer;
const asRoot = (sql) => query({ DATABASE_URL: `mysql://root@127.0.0.1:${port}` }, sql);
const settingsWith = (tls) => ({
  ...storage.env,
  DATABASE_URL: `mysql://petfolio:sesame@localhost:${port}/pets`,
  ...tls,
});

async function expectRefusal(tls, reason) {
  const output = expect.stringMatching(reason);
  expect(await runPetfolio(['migrate'], settingsWith(tls))).toEqual({ code: 1, output });
}

beforeAll(async () => {
  storage = await createStorage(null);
  const folder = storage.env.DATA_DIR;
  own = certificateFor('localhost', folder);
  const tls = [`--ssl-cert=${own.cert}`, `--ssl-key=${own.key}`];
  ({ port, stop: stopServer } = await startMariaDb(folder, ['--innodb-log-file-size=8M', ...tls]));
  await asRoot('CREATE DATABASE pets');
  await asRoot("GRANT ALL ON pets.* TO petfolio IDENTIFIED BY 'sesame' REQUIRE SSL");
});
afterAll(async () => {
  await stopServer?.();
  await storage.remove();
});

it('serves from a database that takes nothing but TLS', async () => {
  await expectRefusal({}, /Access denied/);

  const service = await startService(settingsWith({ DATABASE_CA_FILE: own.cert }));
  try {
    const kim = await signUp({}, service);
    expect(await asRoot('SELECT id FROM pets.users')).toEqual([{ id: kim.userId }]);
  } finally {
    await service.stop();
  }
});

it('refuses a certificate from another authority', async () => {
  const other = certificateFor('localhost', storage.env.DATA_DIR, 'other');

  await expectRefusal({ DATABASE_CA_FILE: other.cert }, /self-signed certificate/);
  await expectRefusal({ DATABASE_TLS: 'true' }, /self-signed certificate/);
});

it('refuses a trusted certificate for another name', async () => {
  const misnamed = certificateFor('db.example.org', storage.env.DATA_DIR);
  for (const part of ['cert', 'key']) copyFileSync(misnamed[part], own[part]);
  await asRoot('FLUSH SSL');

  await expectRefusal({ DATABASE_CA_FILE: misnamed.cert }, /does not match certificate/);
});
