import { X509Certificate } from 'node:crypto';
import { isIP } from 'node:net';
import { resolve } from 'node:path';
import { Injectable } from '@nestjs/common';
import { DAY_MS } from '#domain/time/durations';
import { Environment, SettingError } from '../settings/environment.js';

interface Tls {
  /** Absent for the authorities that Node trusts. */
  readonly ca: string | undefined;
  readonly rejectUnauthorized: true;
  readonly verifyIdentity: true;
}

export interface MysqlAddress {
  readonly host: string;
  readonly port: number;
  readonly username: string;
  readonly password: string;
  readonly database: string;
  readonly ssl?: Tls;
}

function addressOf(url: URL): MysqlAddress {
  if (url.pathname.length <= 1) {
    throw new SettingError('DATABASE_URL', 'must end in the name of a database');
  }
  if (url.search) {
    // Ignoring "?ssl=true" would leave the connection in the clear.
    throw new SettingError('DATABASE_URL', 'takes no options. For TLS, set DATABASE_TLS');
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

function authorityIn(environment: Environment): string | undefined {
  const pem = environment.file('DATABASE_CA_FILE');
  try {
    if (pem !== undefined) new X509Certificate(pem);
    return pem;
  } catch {
    throw new SettingError('DATABASE_CA_FILE', 'must hold certificates in PEM form');
  }
}

function withTls(address: MysqlAddress, environment: Environment): MysqlAddress {
  const ca = authorityIn(environment);
  if (!environment.boolean('DATABASE_TLS', ca !== undefined)) return address;
  // Given an address, mysql2 would hold the certificate against the name "localhost".
  if (isIP(address.host)) {
    throw new SettingError('DATABASE_URL', 'must give the host by name, for TLS to verify it');
  }
  return { ...address, ssl: { ca, rejectUnauthorized: true, verifyIdentity: true } };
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
    this.mysql = url && withTls(addressOf(url), environment);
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
