import { Injectable } from '@nestjs/common';
import { DatabaseProbe } from '#application/health/database-probe';
import { Implements } from '#application/wiring/implements';
import { Database } from '../database/database.js';
import { sql } from '../database/sql.js';

@Injectable()
@Implements(DatabaseProbe)
export class SqlDatabaseProbe implements DatabaseProbe {
  constructor(private readonly database: Database) {}

  isUp(): Promise<boolean> {
    return this.database.all(sql`SELECT 1`).then(
      () => true,
      () => false,
    );
  }
}
