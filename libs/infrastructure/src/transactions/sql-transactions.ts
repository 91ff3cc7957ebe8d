import { Injectable } from '@nestjs/common';
import { Transactions, type Transaction } from '#application/transactions/transactions';
import { Implements } from '#application/wiring/implements';
import { ChangeLog } from '../changes/change-log.js';
import { AsyncRequestContext } from '../context/async-request-context.js';
import { Database } from '../database/database.js';
import { OutboxRelay } from '../events/outbox-relay.js';
import { Outbox } from '../events/outbox.js';
import { Session } from './session.js';

@Injectable()
@Implements(Transactions)
export class SqlTransactions implements Transactions {
  constructor(
    private readonly context: AsyncRequestContext,
    private readonly database: Database,
    private readonly changeLog: ChangeLog,
    private readonly outbox: Outbox,
    private readonly relay: OutboxRelay,
  ) {}

  depth(): number {
    return this.context.session()?.depth ?? 0;
  }

  begin(): Transaction {
    const session = new Session(this.database, this.context.session());
    return {
      get commitsOnFailure() {
        return session.commitsOnFailure;
      },
      run: (work) => this.context.runInSession(session, work),
      commit: () => this.commit(session),
      rollback: () => session.rollback(),
    };
  }

  private async commit(session: Session): Promise<void> {
    let queued = 0;
    await session.commit(async (writer) => {
      queued = await this.outbox.append(writer, session.events);
      await this.changeLog.append(writer, session.changes);
    });
    if (queued > 0) this.relay.wake();
  }
}
