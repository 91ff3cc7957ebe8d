import { resolve } from 'node:path';
import { Injectable } from '@nestjs/common';
import { DAY_MS } from '../pruning/retention.js';
import { Environment, SettingError } from '../settings/environment.js';

export interface MysqlAddress {
  readonly host: string;
  readonly port: number;
  readonly username: string;
  readonly password: string;
  readonly database: string;
}

function addressOf(url: URL): MysqlAddress {
  if (url.pathname.length <= 1) {
    throw new SettingError('DATABASE_URL', 'must end in the name of a database');
  }
  try {
    return {
      host: url.hostname.replace(/^\[|\]$/g, ''),
      port: Number(url.port || 3306),
      username: decodeURIComponent(url.username),
      password: decodeURIComponent(url.password),
      database: decodeURIComponent(url.pathname.slice(1)),
    };
  } catch {
    throw new SettingError('DATABASE_URL', 'must write a "%" as "%25"');
  }
}

@Injectable()
export class DatabaseSettings {
  /** Absent for the embedded database. */
  readonly mysql: MysqlAddress | undefined;
  readonly sqliteFile: string;
  readonly poolSize: number;
  /** How long a call may wait with no sign that the server is working on it. */
  readonly timeoutMs: number;
  readonly longestStatementMs: number;
  readonly migrateOnStart: boolean;

  constructor(environment: Environment) {
    const url = environment.url('DATABASE_URL', ['mysql', 'mariadb']);
    this.mysql = url && addressOf(url);
    this.sqliteFile = resolve(environment.dataDir, 'petfolio.sqlite');
    this.poolSize = environment.integer('DATABASE_POOL_SIZE', 10, 1, 1000);
    this.timeoutMs = environment.integer('DATABASE_TIMEOUT_MS', 4000, 100, DAY_MS);
    this.longestStatementMs = environment.integer('DATABASE_STATEMENT_MS', 120_000, 100, DAY_MS);
    this.migrateOnStart = environment.boolean('MIGRATE_ON_START', true);
  }

  /** Where the database is, without its password. */
  get location(): string {
    const { mysql } = this;
    return mysql ? `${mysql.host}:${mysql.port}/${mysql.database}` : this.sqliteFile;
  }
}
