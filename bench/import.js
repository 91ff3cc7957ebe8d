// The import against the least that one could do: csv-parse and batched inserts of the same rows
// into the same table. BENCH_DATABASE_URL names a MySQL server on which it may create databases,
// such as mysql://root@127.0.0.1:3306. Memory is read from /proc, so it needs Linux.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { parse } from 'csv-parse';
import mysql from 'mysql2/promise';
import { v7 as uuidV7 } from 'uuid';
import { judge } from './figures.js';

if (!process.env.BENCH_DATABASE_URL) throw new Error('Set BENCH_DATABASE_URL to a MySQL server.');
process.env.TEST_DATABASE_URL = process.env.BENCH_DATABASE_URL;
const { ok } = await import('../test/support/client.js');
const { signUp } = await import('../test/support/people.js');
const { startService } = await import('../test/support/service.js');
const { createStorage, query } = await import('../test/support/storage.js');

const NAMES = ['Bella', 'Max', 'Luna', 'Charlie', 'Miso', 'Oscar', 'Daisy', 'Pepper', 'Zoë'];
const BASELINE_BATCH = 1000;

/** Each row is another animal, with an id and a microchip, in no order. */
function fileOf(rows) {
  const lines = Array.from({ length: rows }, (_, row) => {
    const n = (row * 7919) % rows;
    const born = new Date(Date.UTC(2010, 0, 1 + (n % 5000))).toISOString().slice(0, 10);
    const kind = n % 2 ? 'cat,Domestic Shorthair,Tabby' : 'dog,"Terrier, mixed",Brown';
    const name = `${NAMES[n % NAMES.length]} ${n % 997}`;
    return `A${n},${name},${kind},${n % 3 ? 'female' : 'male'},${born},${985112003000000 + n},K${n % 40}\n`;
  });
  return Buffer.from(
    `Animal ID,Name,Species,Breed,Colour,Sex,Born,Microchip,Kennel\n${lines.join('')}`,
  );
}

/** Each measurement has a new process and an empty database. */
async function measure(rows, load) {
  const storage = await createStorage();
  const service = await startService(storage.env);
  try {
    const [owner, file] = [await signUp({}, service), fileOf(rows)];
    const start = performance.now();
    const extra = await load(file, owner, service);
    const seconds = (performance.now() - start) / 1000;
    const [{ count }] = await query(service.env, 'SELECT COUNT(*) AS count FROM animals');
    assert.equal(count, rows);
    return { rows, seconds, rate: rows / seconds, ...extra };
  } finally {
    await service.stop();
    await storage.remove();
  }
}

async function plainly(file, { accountId }, { env }) {
  const connection = await mysql.createConnection(env.DATABASE_URL);
  const insert = `INSERT INTO animals (id, accountId, reference, name, species, breed, colour, sex,
    dateOfBirth, microchip, nameKey, referenceKey, nicknames, dateOfBirthEstimated, status, live,
    version, createdAt, updatedAt) VALUES ?`;
  const now = new Date().toISOString();
  const pieces = Array.from({ length: Math.ceil(file.length / 65536) }, (_, n) =>
    file.subarray(n * 65536, (n + 1) * 65536),
  );
  const batch = [];
  for await (const cells of Readable.from(pieces).pipe(parse({ from: 2 }))) {
    const keys = [cells[1].toLowerCase(), cells[0].toLowerCase()];
    batch.push([
      uuidV7(),
      accountId,
      ...cells.slice(0, 8),
      ...keys,
      '[]',
      0,
      'living',
      1,
      1,
      now,
      now,
    ]);
    if (batch.length === BASELINE_BATCH) await connection.query(insert, [batch.splice(0)]);
  }
  if (batch.length > 0) await connection.query(insert, [batch]);
  await connection.end();
}

/** From the start of the upload until the import says that it is done. */
async function throughService(file, { api, accountId }, { child }) {
  let report = await ok(api.startImport({ accountId, file }));
  const waits = [];
  while (report.status !== 'done') {
    assert.equal(report.error, null);
    await sleep(50);
    const asked = performance.now();
    report = await ok(api.getImport({ importId: report.id }));
    waits.push(performance.now() - asked);
  }
  const peakKb = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))[1];
  waits.sort((one, other) => one - other);
  return { peakMb: peakKb / 1024, otherRequestsP95Ms: waits[Math.floor(waits.length * 0.95)] };
}

const runs = {
  plain: await measure(100_000, plainly),
  import: await measure(100_000, throughService),
  short: await measure(20_000, throughService),
  long: await measure(200_000, throughService),
};
const rounded = (run) =>
  Object.fromEntries(Object.entries(run).map(([name, value]) => [name, Number(value.toFixed(1))]));
console.table(Object.fromEntries(Object.entries(runs).map(([name, run]) => [name, rounded(run)])));

const { plain, short, long } = runs;
judge('Share of the plain rate', runs.import.rate / plain.rate, { atLeast: 1 / 3 });
judge('Time for ten times the rows', long.seconds / short.seconds, { atMost: 12 });
judge('Peak memory for ten times the rows', long.peakMb / short.peakMb, { atMost: 2 });
