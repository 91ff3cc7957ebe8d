// The agenda of a large shelter, over HTTP. BENCH_DATABASE_URL names a MySQL server on which it
// may create a database, such as mysql://root@127.0.0.1:3306. Without it, it runs on SQLite.
import { randomUUID } from 'node:crypto';
import { judge } from './figures.js';

process.env.TEST_DATABASE_URL = process.env.BENCH_DATABASE_URL ?? '';
const { ok } = await import('../test/support/client.js');
const { signUp } = await import('../test/support/people.js');
const { startService } = await import('../test/support/service.js');
const { createStorage, query } = await import('../test/support/storage.js');

const [ANIMALS, MEDICATIONS, TIMES] = [2000, 500, ['08:00', '20:00']];
const [WARM_UP, SAMPLES] = [20, 60];
const TARGET_MS = 100;
/** Room for the noise between two measurements of the same work. */
const SAME_COST = 1.2;

const day = (offset) => new Date(Date.now() + offset * 86_400_000).toISOString().slice(0, 10);
const many = (count, make) => Array.from({ length: count }, (_, n) => make(n));

/** Copies a row that the service has written, since a history takes too long to post. */
async function copy(env, table, id, variants) {
  const [model] = await query(env, `SELECT * FROM ${table} WHERE id = ?`, [id]);
  await query(env, `DELETE FROM ${table} WHERE id = ?`, [id]);
  const rows = variants.map((variant) => ({ ...model, id: randomUUID(), ...variant }));
  const names = Object.keys(model);
  for (let done = 0; done < rows.length; done += 1000) {
    const batch = rows.slice(done, done + 1000);
    const marks = batch.map(() => `(${names.map(() => '?')})`);
    const values = batch.flatMap((row) => names.map((name) => row[name]));
    await query(env, `INSERT INTO ${table} (\`${names.join('`, `')}\`) VALUES ${marks}`, values);
  }
  return rows;
}

/** Every medication started `age` days ago, and each of its doses until yesterday was recorded. */
async function addShelter(service, { animals, medications, age }) {
  const owner = await signUp({ timeZone: 'Europe/London' }, service);
  const { api } = owner;
  const fill = async (table, made, variants) => copy(service.env, table, (await made).id, variants);

  const herd = await fill(
    'animals',
    owner.addAnimal(),
    many(animals, () => ({})),
  );
  const animalId = herd[0].id;
  const each = (make) => herd.map(({ id }, n) => ({ animalId: id, ...make(n) }));
  const booster = { animalId, name: 'Rabies', givenOn: day(-400) };
  await fill(
    'vaccinations',
    ok(api.addVaccination(booster)),
    each((n) => ({ nextDueOn: day((n % 365) - 10) })),
  );
  await fill(
    'routines',
    ok(api.addRoutine({ animalId, title: 'Feed', time: '09:00' })),
    each(() => ({})),
  );

  const plan = { name: 'Tablets', dose: '5 mg', times: TIMES, every: { count: 1, unit: 'day' } };
  const startsOn = day(-age);
  const courses = await fill(
    'medications',
    ok(api.addMedication({ animalId, startsOn, ...plan })),
    each(() => ({})).slice(0, medications),
  );
  const slots = many(age, (n) => TIMES.map((time) => [day(n - age), time])).flat();
  const doses = courses.flatMap(({ id, animalId }) =>
    slots.map(([date, time]) => ({
      medicationId: id,
      animalId,
      date,
      time,
      sortKey: `${date}T${time}`,
      slot: `${date}T${time}`,
    })),
  );
  const first = { medicationId: courses[0].id, date: startsOn, time: TIMES[0], outcome: 'given' };
  await fill('doses', ok(api.recordDose(first)), doses);
  return owner;
}

/** The calls take turns, so that a busy moment slows them all alike. */
async function measure(service, calls) {
  const times = calls.map(() => []);
  for (let round = -WARM_UP; round < SAMPLES; round++) {
    for (const [n, [{ accountId, accessToken }, search]] of calls.entries()) {
      // Another address each time, so that no cache can answer.
      const url = `${service.url}/api/v1/accounts/${accountId}/agenda?limit=${70 + round}&${search}`;
      const start = performance.now();
      const response = await fetch(url, { headers: { Authorization: `Bearer ${accessToken}` } });
      const { items } = await response.json();
      if (round >= 0) times[n].push(performance.now() - start);
      if (!items?.length) throw new Error(`No agenda at ${url}: ${response.status}`);
    }
  }
  return times.map((all) => {
    all.sort((one, other) => one - other);
    return { median: all[SAMPLES / 2], p95: all[Math.floor(SAMPLES * 0.95)] };
  });
}

function report(name, { median, p95 }) {
  console.log(`${name.padEnd(48)} median ${median.toFixed(1)} ms, p95 ${p95.toFixed(1)} ms`);
}

const storage = await createStorage();
const service = await startService({
  ...storage.env,
  LOG_LEVEL: 'info',
  RATE_LIMIT_PER_MINUTE: '0',
});
try {
  const shelter = await addShelter(service, {
    animals: ANIMALS,
    medications: MEDICATIONS,
    age: 30,
  });
  const young = await addShelter(service, { animals: 10, medications: 10, age: 0 });
  const old = await addShelter(service, { animals: 10, medications: 10, age: 3653 });
  const { DATABASE_URL } = storage.env;
  if (DATABASE_URL)
    await query(storage.env, 'ANALYZE TABLE animals, medications, doses, vaccinations, routines');

  const week = `from=${day(0)}&to=${day(6)}`;
  const [large, arrears] = await measure(service, [
    [shelter, week],
    [shelter, ''],
  ]);
  const [youngWeek, oldWeek, youngToday, oldToday] = await measure(service, [
    [young, week],
    [old, week],
    [young, ''],
    [old, ''],
  ]);

  console.log(`On ${DATABASE_URL ? 'MySQL' : 'SQLite'}, the first page of:`);
  report(`a week, ${ANIMALS} animals, ${MEDICATIONS} medications`, large);
  report('overdue and today, the same shelter', arrears);
  report('a week, 10 medications started today', youngWeek);
  report('a week, 10 started ten years ago', oldWeek);
  report('overdue and today, 10 started today', youngToday);
  report('overdue and today, 10 started ten years ago', oldToday);
  judge("The shelter's week, in ms", large.median, { atMost: TARGET_MS });
  judge('Ten years against none', oldWeek.median / youngWeek.median, { atMost: SAME_COST });
} finally {
  await service.stop();
  await storage.remove();
}
