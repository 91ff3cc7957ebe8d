import type { DomainEvent } from '#domain/kernel/domain-event';
import type { NewChange } from '../changes/change-tables.js';
import type { Database, OpenTransaction, Writer } from '../database/database.js';
import { raw } from '../database/sql.js';

/** What a staged write is given when the unit of work saves. */
export interface Saving {
  readonly writer: Writer;
  readonly at: Date;
  readonly userId: string | null;
  readonly changes: NewChange[];
  readonly events: DomainEvent[];
}

export type Write<Item> = (saving: Saving, items: readonly Item[]) => Promise<void>;

interface Batch<Item> {
  readonly write: Write<Item>;
  readonly items: Item[];
}

/**
 * One command's work: what it has staged, and what it has written but not committed. A command
 * sent from inside a handler gets a child, which writes in the same transaction under a savepoint.
 */
export class Session {
  readonly depth: number;
  readonly changes: NewChange[] = [];
  readonly events: DomainEvent[] = [];
  commitsOnFailure = false;

  private staged: Batch<unknown>[] = [];
  private transaction: OpenTransaction | null = null;

  constructor(
    private readonly database: Database,
    private readonly parent: Session | null,
  ) {
    this.depth = (parent?.depth ?? 0) + 1;
  }

  /** Once it is open, reads go through it too: they see their own writes and hold no second connection. */
  get openTransaction(): OpenTransaction | null {
    return this.transaction ?? this.parent?.openTransaction ?? null;
  }

  /** Items staged one after another for the same write reach it together, as one batch. */
  stage<Item>(write: Write<Item>, item: Item): void {
    const last = this.staged.at(-1) as Batch<Item> | undefined;
    if (last?.write === write) last.items.push(item);
    else this.staged.push({ write, items: [item] } as Batch<unknown>);
  }

  async save(at: Date, userId: string | null): Promise<void> {
    const { changes, events, staged } = this;
    this.staged = [];
    const saving = { writer: await this.open(), at, userId, changes, events };
    for (const { write, items } of staged) await write(saving, items);
  }

  /** `finish` makes the last writes of the outermost command. */
  async commit(finish: (writer: Writer) => Promise<void>): Promise<void> {
    if (this.staged.length > 0) throw new Error('Changes were staged but never saved.');
    if (!this.transaction) return;
    if (this.parent) {
      for (const change of this.changes) this.parent.changes.push(change);
      for (const event of this.events) this.parent.events.push(event);
    } else {
      await finish(this.transaction);
      await this.transaction.commit();
    }
    this.transaction = null;
  }

  async rollback(): Promise<void> {
    const { transaction } = this;
    this.transaction = null;
    if (!this.parent) return transaction?.rollback();

    try {
      await transaction?.run(raw(`ROLLBACK TO SAVEPOINT ${this.savepoint}`));
    } catch (error) {
      // The database has ended the whole transaction, so nothing more may be written or committed.
      this.parent.stage(() => Promise.reject(error as Error), null);
    }
  }

  private get savepoint(): string {
    return `command_${this.depth}`;
  }

  private async open(): Promise<OpenTransaction> {
    if (this.transaction) return this.transaction;
    const transaction = await (this.parent ? this.parent.open() : this.database.begin());
    if (this.parent) await transaction.run(raw(`SAVEPOINT ${this.savepoint}`));
    this.transaction = transaction;
    return transaction;
  }
}
