import { Injectable } from '@nestjs/common';
import { AccountRevision } from '#application/caching/account-revision';
import { Implements } from '#application/wiring/implements';
import { accountSequencesTable } from '../changes/change-tables.js';
import { raw } from '../database/sql.js';
import { Store } from '../tables/store.js';

const LATEST_CHANGE = {
  columns: raw('account_sequences.value, changes.at'),
  joins: raw(`LEFT JOIN changes ON changes.accountId = account_sequences.id
              AND changes.sequence = account_sequences.value`),
};

/** With the time of the latest change, because a restored backup uses sequence numbers again. */
@Injectable()
@Implements(AccountRevision)
export class SqlAccountRevision implements AccountRevision {
  constructor(private readonly store: Store) {}

  async current(): Promise<string> {
    const [latest] = await this.store.select<{ value: number; at: string | null }>(
      accountSequencesTable,
      LATEST_CHANGE,
    );
    return `${latest?.value ?? 0} ${latest?.at ?? ''}`;
  }
}
