import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import mysql from 'mysql2/promise';

/** A MySQL server on which tests may create databases. Without it they run on SQLite. */
export const MYSQL_SERVER = process.env.TEST_DATABASE_URL || undefined;

async function onMysql(url, sql, values) {
  const connection = await mysql.createConnection({ uri: url, decimalNumbers: true });
  try {
    return (await connection.query(sql, values))[0];
  } finally {
    await connection.end();
  }
}

/** Runs SQL in the database that the settings name, behind the service's back. */
export async function query(env, sql, values = []) {
  if (env.DATABASE_URL) return onMysql(env.DATABASE_URL, sql, values);
  const database = new Sqlite(join(env.DATA_DIR, 'petfolio.sqlite'));
  try {
    const statement = database.prepare(sql);
    return statement.reader ? statement.all(values) : statement.run(values);
  } finally {
    database.close();
  }
}

/** An empty data folder and database, with the settings that name them. Null is for SQLite. */
export async function createStorage(server = MYSQL_SERVER) {
  const env = { DATA_DIR: mkdtempSync(join(tmpdir(), 'petfolio-test-')) };
  const name = `petfolio_test_${randomBytes(6).toString('hex')}`;
  if (server) {
    await onMysql(server, `CREATE DATABASE ${name}`);
    env.DATABASE_URL = new URL(`/${name}`, server).href;
  }
  return {
    env,
    async remove() {
      rmSync(env.DATA_DIR, { recursive: true, force: true });
      if (server) await onMysql(server, `DROP DATABASE ${name}`);
    },
  };
}
