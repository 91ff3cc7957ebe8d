import { DataSource, type DataSourceOptions, type MigrationInterface } from 'typeorm';
import { entitySchemaOf } from '../tables/entity-schema.js';
import type { Table } from '../tables/table.js';
import type { DatabaseSettings } from './database-settings.js';

export interface Model {
  readonly tables: readonly Table[];
  readonly migrations: readonly (new () => MigrationInterface)[];
}

export function dataSourceOptions(settings: DatabaseSettings, model: Model): DataSourceOptions {
  const dialect = settings.mysql ? 'mysql' : 'sqlite';
  const common = {
    entities: model.tables.map((table) => entitySchemaOf(table, dialect)),
    migrations: [...model.migrations],
    synchronize: false,
    // Its default logger prints a failed migration itself, beside the one line that reports it.
    logger: 'debug' as const,
  };

  if (!settings.mysql) {
    return { ...common, type: 'better-sqlite3', database: settings.sqliteFile, enableWAL: true };
  }
  return {
    ...common,
    ...settings.mysql,
    type: 'mysql',
    charset: 'utf8mb4_bin',
    poolSize: settings.poolSize,
    connectTimeout: 5000,
    bigNumberStrings: false,
    // Capturing a stack for each statement costs more than the statement does.
    trace: false,
    extra: {
      decimalNumbers: true,
      // The server's own limit, for all connections together, is about 16,000.
      maxPreparedStatements: 200,
      // Idle connections are closed before the server would drop them. mysql2 does that only
      // when `maxIdle` is below the pool's size.
      idleTimeout: 30_000,
      maxIdle: settings.poolSize - 1,
      gracefulEnd: true,
    },
  };
}

/** TypeORM misreads MariaDB's column defaults unless it is told, and one URL scheme serves both. */
async function noteIfMariaDb(dataSource: DataSource): Promise<void> {
  const [server] = await dataSource.query<{ version: string }[]>('SELECT VERSION() AS version');
  if (!server?.version.includes('MariaDB')) return;
  dataSource.driver.options = dataSource.setOptions({ type: 'mariadb' }).options;
}

export async function connect(
  settings: DatabaseSettings,
  options: DataSourceOptions,
): Promise<DataSource> {
  try {
    const dataSource = await new DataSource(options).initialize();
    if (settings.mysql) await noteIfMariaDb(dataSource);
    return dataSource;
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    const reason = message === '' ? code : message;
    throw new Error(`Cannot open the database at ${settings.location}: ${reason ?? 'no answer'}`, {
      cause: error,
    });
  }
}
