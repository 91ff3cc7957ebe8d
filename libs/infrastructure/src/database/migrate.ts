import { MigrationExecutor, type DataSource, type QueryRunner } from 'typeorm';

const LOCK_WAIT_SECONDS = 600;
// A lock's name is shared by the whole server, and is at most 64 characters long.
const LOCK_NAME = "CONCAT('petfolio:', MD5(DATABASE()))";

type Lock = <T>(runner: QueryRunner, work: () => Promise<T>) => Promise<T>;

const mysqlLock: Lock = async (runner, work) => {
  const [lock] = (await runner.query(
    `SELECT GET_LOCK(${LOCK_NAME}, ${LOCK_WAIT_SECONDS}) AS held`,
  )) as { held: number | null }[];
  if (lock?.held !== 1) throw new Error('Another instance is still migrating the database.');
  try {
    return await work();
  } finally {
    await runner.query(`SELECT RELEASE_LOCK(${LOCK_NAME})`);
  }
};

const sqliteLock: Lock = async (runner, work) => {
  // SQLite changes a column by rebuilding its table. With keys on, that would delete child rows.
  await runner.query('PRAGMA foreign_keys = OFF');
  await runner.query('BEGIN IMMEDIATE');
  try {
    const result = await work();
    await runner.query('COMMIT');
    return result;
  } catch (error) {
    await runner.query('ROLLBACK');
    throw error;
  } finally {
    await runner.query('PRAGMA foreign_keys = ON');
  }
};

/** Applies what is pending, one instance at a time, and gives the names of what it applied. */
export async function migrate(dataSource: DataSource): Promise<string[]> {
  const runner = dataSource.createQueryRunner();
  const executor = new MigrationExecutor(dataSource, runner);
  executor.transaction = 'none';
  const lock = dataSource.options.type === 'better-sqlite3' ? sqliteLock : mysqlLock;
  try {
    const applied = await lock(runner, () => executor.executePendingMigrations());
    return applied.map(({ name }) => name);
  } finally {
    await runner.release();
  }
}

export async function assertMigrated(dataSource: DataSource): Promise<void> {
  const pending = await new MigrationExecutor(dataSource).getPendingMigrations();
  if (pending.length > 0) {
    throw new Error(`The database lacks ${pending.length} migration(s). Run "petfolio migrate".`);
  }
}
