import { clientFor, ok } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { ended } from '../support/imports.js';
import { signUp } from '../support/people.js';
import { startService } from '../support/service.js';
import { createStorage, query } from '../support/storage.js';

const ROWS = 6000;

it('resumes an import after a crash, and doubles nothing', async () => {
  const { env, remove } = await createStorage();
  let service = await startService(env);
  const count = async (table) => (await query(env, `SELECT COUNT(*) AS n FROM ${table}`))[0].n;
  try {
    const { api, accountId, accessToken } = await signUp({}, service);
    // Equal rows with no id are the easiest to double.
    const file = Buffer.from(`Species,Date,Weight (kg)\n${'cat,2024-01-31,4\n'.repeat(ROWS)}`);
    const { id } = await ok(api.startImport({ accountId, file }));
    await eventually(async () => expect(await count('animals')).toBeGreaterThan(0));
    await service.stop('SIGKILL');
    expect(await count('animals')).toBeLessThan(ROWS);

    // This spares the test the wait for the dead worker's lease.
    await query(env, 'UPDATE imports SET leasedUntil = startedAt');
    service = await startService(env);

    const report = await ended({ api: clientFor(service.url, accessToken) }, id);
    expect(report).toMatchObject({
      status: 'done',
      rowsDone: ROWS,
      animalsCreated: ROWS,
      weightsCreated: ROWS,
    });
    expect([await count('animals'), await count('weights')]).toEqual([ROWS, ROWS]);
  } finally {
    await service.stop();
    await remove();
  }
});
