import { Module, type DynamicModule } from '@nestjs/common';
import { TypeOrmModule } from '@nestjs/typeorm';
import { DataSource } from 'typeorm';
import { Logger } from '#application/logging/logger';
import { Tables } from '../tables/tables.js';
import { connect, dataSourceOptions, type Model } from './data-source.js';
import { DatabaseSettings } from './database-settings.js';
import { Database } from './database.js';
import { assertMigrated, migrate } from './migrate.js';
import { MysqlDatabase } from './mysql-database.js';
import { SqliteDatabase } from './sqlite-database.js';

/** Connects, brings the schema up to date, and provides the `Database` for the chosen dialect. */
@Module({})
export class DatabaseModule {
  static forRoot(settings: DatabaseSettings, model: Model): DynamicModule {
    const options = dataSourceOptions(settings, model);

    async function open(dataSource: DataSource, logger: Logger): Promise<Database> {
      await (settings.migrateOnStart ? migrate(dataSource) : assertMigrated(dataSource));
      return settings.mysql
        ? new MysqlDatabase(dataSource, settings, logger)
        : new SqliteDatabase(dataSource);
    }

    return {
      module: DatabaseModule,
      imports: [
        TypeOrmModule.forRootAsync({
          useFactory: () => ({ ...options, toRetry: () => false }),
          dataSourceFactory: () => connect(settings, options),
        }),
      ],
      providers: [
        { provide: Database, useFactory: open, inject: [DataSource, Logger] },
        { provide: Tables, useValue: new Tables(model.tables) },
      ],
      exports: [Database, Tables],
    };
  }
}
