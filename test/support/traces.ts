import { query } from './storage.js';

const COLUMNS = {
  mysql: `SELECT table_name AS owner, column_name AS name FROM information_schema.columns
          WHERE table_schema = DATABASE()`,
  sqlite: `SELECT t.name AS owner, c.name FROM sqlite_schema t, pragma_table_info(t.name) c
           WHERE t.type = 'table'`,
};

/** The names of the columns of each table that the database really has. */
export async function schemaOf(env) {
  const tables = {};
  for (const { owner, name } of await query(env, COLUMNS[env.DATABASE_URL ? 'mysql' : 'sqlite'])) {
    (tables[owner] ??= []).push(name);
  }
  return tables;
}

/** The tables in which any column, blobs too, holds any of these words. */
export async function tablesHolding(env, words) {
  const bytes = env.DATABASE_URL ? 'BINARY' : 'BLOB';
  const literals = words.map((word) => `X'${Buffer.from(word).toString('hex')}'`);
  const searches = Object.entries<string[]>(await schemaOf(env)).map(([table, columns]) => {
    const tests = columns.flatMap((column) =>
      literals.map((word) => `INSTR(CAST(\`${column}\` AS ${bytes}), ${word}) > 0`),
    );
    return `SELECT '${table}' AS name FROM \`${table}\` WHERE ${tests.join(' OR ')}`;
  });
  return (await query(env, searches.join(' UNION '))).map(({ name }) => name).sort();
}
