import { runPetfolio } from '../../test/support/service.js';
import { query } from '../../test/support/storage.js';

const ANIMALS_IN_SMALL_ACCOUNT = 100;
const SYLLABLES = 'ba be bo ca co da fi gu ha ki lo lu ma mi no pe ri sa ti zo'.split(' ');
const KINDS = { user: 1, account: 2, animal: 3, weight: 4 };

const prefixOf = (kind) => `01930000-000${KINDS[kind]}-7000-8000-`;
export const idOf = (kind, n) => prefixOf(kind) + String(n).padStart(12, '0');
const idSql = (kind, n) => `CONCAT('${prefixOf(kind)}', LPAD(${n}, 12, '0'))`;

/** Every tenth animal is in account 0, the large one. The others are in accounts of 90. */
export const accountOf = (n) => (n % 10 === 0 ? 0 : 1 + Math.floor(n / ANIMALS_IN_SMALL_ACCOUNT));
const accountSql = (n) => `IF(${n} % 10 = 0, 0, 1 + ${n} DIV ${ANIMALS_IN_SMALL_ACCOUNT})`;

export const SEARCHES = SYLLABLES;

function statementsFor(animals) {
  const pick = (salt, values) =>
    `ELT(1 + CRC32(MD5(CONCAT(seq, '${salt}'))) % ${values.length}, '${values.join("', '")}')`;
  const name = `CONCAT(${['a', 'b', 'c'].map((salt) => pick(salt, SYLLABLES))})`;
  const at = "DATE_FORMAT('2025-01-01' + INTERVAL seq SECOND, '%Y-%m-%dT%H:%i:%s.000Z')";
  const stamp = { version: 1, createdAt: at, updatedAt: at };
  const insert = (table, count, columns) =>
    `INSERT INTO ${table} (${Object.keys(columns)})
     SELECT ${Object.values(columns)} FROM seq_0_to_${count - 1}`;

  const accounts = 1 + animals / ANIMALS_IN_SMALL_ACCOUNT;
  const [userId, accountId] = [idSql('user', 'seq'), idSql('account', 'seq')];
  const day = "IF(seq % 2 = 0, '2025-03-01', '2025-09-01')";
  return [
    insert('users', accounts, {
      id: userId,
      email: "CONCAT('keeper', seq, '@example.org')",
      name: "'Keeper'",
      passwordVersion: 1,
      emailVerified: 1,
      reminders: 0,
      ...stamp,
    }),
    insert('accounts', accounts, {
      id: accountId,
      name: "'Shelter'",
      kind: "'professional'",
      timeZone: "'Europe/London'",
      ...stamp,
    }),
    insert('members', accounts, { id: userId, accountId, userId, role: "'owner'", ...stamp }),
    insert('animals', animals, {
      id: idSql('animal', 'seq'),
      accountId: idSql('account', accountSql('seq')),
      name: `CONCAT(UPPER(LEFT(${name}, 1)), SUBSTRING(${name}, 2))`,
      nameKey: name,
      reference: "CONCAT('A', seq)",
      referenceKey: "CONCAT('a', seq)",
      microchip: "CONCAT('985', LPAD(seq, 12, '0'))",
      species: pick('s', ['dog', 'cat', 'cat', 'rabbit']),
      breed: "'Crossbreed'",
      colour: pick('c', ['Black', 'White', 'Brown']),
      nicknames: "'[]'",
      sex: pick('x', ['male', 'female']),
      neutered: 'seq % 2',
      dateOfBirth: "DATE('2012-01-01' + INTERVAL seq % 4000 DAY)",
      dateOfBirthEstimated: 0,
      status: "'living'",
      live: 1,
      ...stamp,
    }),
    insert('weights', animals * 2, {
      id: idSql('weight', 'seq'),
      accountId: idSql('account', accountSql('(seq DIV 2)')),
      animalId: idSql('animal', 'seq DIV 2'),
      value: '3 + seq % 8 / 4',
      unit: "'kg'",
      grams: '3000 + seq % 8 * 250',
      measuredOn: day,
      sortKey: `CONCAT(${day}, 'T00:00')`,
      ...stamp,
    }),
    'ANALYZE TABLE users, accounts, members, animals, weights',
  ];
}

/** A migrated database of that many animals, with two weights each. It is filled only once. */
export async function databaseOf(server, folder, animals) {
  const name = `petfolio_bench_${animals}`;
  await query({ DATABASE_URL: server.url }, `CREATE DATABASE IF NOT EXISTS ${name}`);
  const env = { DATABASE_URL: `${server.url}/${name}`, DATA_DIR: folder };
  const { code, output } = await runPetfolio(['migrate'], env);
  if (code !== 0) throw new Error(output);

  if ((await query(env, 'SELECT id FROM users LIMIT 1')).length === 0) {
    console.error(`Writing ${animals.toLocaleString('en')} animals...`);
    for (const statement of statementsFor(animals)) await query(env, statement);
  }
  return { env, animals };
}
