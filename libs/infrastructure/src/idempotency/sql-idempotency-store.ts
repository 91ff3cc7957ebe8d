import { Injectable } from '@nestjs/common';
import { Clock } from '#application/context/clock';
import {
  IDEMPOTENCY_LIFETIME_MS,
  IdempotencyStore,
  type EarlierSuccess,
  type KeyedRequest,
} from '#application/idempotency/idempotency-store';
import { Implements } from '#application/wiring/implements';
import { sql, type Sql } from '../database/sql.js';
import { insertRows } from '../tables/insert-rows.js';
import { Store } from '../tables/store.js';
import type { Write } from '../transactions/session.js';
import { fingerprintOf } from './fingerprint.js';
import { idempotencyTable, type IdempotencyRecord } from './idempotency-table.js';

function withKey({ userId, key }: Pick<KeyedRequest, 'userId' | 'key'>): Sql {
  return sql`FROM idempotency_records WHERE userId = ${userId} AND \`key\` = ${key}`;
}

const insertRecords: Write<IdempotencyRecord> = async ({ writer, at }, records) => {
  for (const record of records) {
    await writer.run(sql`DELETE ${withKey(record)} AND expiresAt <= ${at.toISOString()}`);
    await insertRows(idempotencyTable, writer, [idempotencyTable.encode(record)]);
  }
};

@Injectable()
@Implements(IdempotencyStore)
export class SqlIdempotencyStore implements IdempotencyStore {
  constructor(
    private readonly store: Store,
    private readonly clock: Clock,
  ) {}

  async find(keyed: KeyedRequest): Promise<EarlierSuccess | null> {
    const now = this.clock.now().toISOString();
    const [row] = await this.store.unconfined.all<{ fingerprint: string; answer: string }>(
      sql`SELECT fingerprint, answer ${withKey(keyed)} AND expiresAt > ${now}`,
    );
    if (!row) return null;
    const { value } = idempotencyTable.spec.columns.answer.decode(row.answer);
    return { isSameRequest: row.fingerprint === fingerprintOf(keyed.request), value };
  }

  remember({ userId, key, request }: KeyedRequest, value: unknown): Promise<void> {
    const { scope, session } = this.store;
    const now = this.clock.now();
    session.stage(insertRecords, {
      userId,
      key,
      accountId: 'accountId' in scope ? scope.accountId : null,
      fingerprint: fingerprintOf(request),
      answer: { value },
      expiresAt: new Date(now.getTime() + IDEMPOTENCY_LIFETIME_MS),
    });
    return session.save(now, userId);
  }
}
