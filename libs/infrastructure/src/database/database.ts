import type { Sql, SqlValue } from './sql.js';

export type Row = Record<string, SqlValue>;

export interface Reader {
  all<R = Row>(statement: Sql): Promise<R[]>;
}

export interface Writer extends Reader {
  /** The number of rows that the statement matched. */
  run(statement: Sql): Promise<number>;
  /** Adds to the `value` of the table's row with this `id`, making it if need be. Gives the sum. */
  increment(table: string, id: string, by: number): Promise<number>;
  /** After the commit, empties the database's own log of old rows, where a client can do that. */
  purgeOnCommit?(): void;
}

export interface OpenTransaction extends Writer {
  commit(): Promise<void>;
  rollback(): Promise<void>;
}

/** What differs between MySQL and SQLite ends here. It knows no scope: features use `Store`. */
export abstract class Database implements Reader {
  abstract readonly dialect: 'mysql' | 'sqlite';

  /** False while it is known to be down, when every call fails at once. */
  abstract readonly isAvailable: boolean;

  /** Sees committed data only. */
  abstract all<R = Row>(statement: Sql): Promise<R[]>;
  abstract begin(): Promise<OpenTransaction>;

  async transaction<T>(work: (writer: Writer) => Promise<T>): Promise<T> {
    const transaction = await this.begin();
    try {
      const result = await work(transaction);
      await transaction.commit();
      return result;
    } catch (error) {
      await transaction.rollback();
      throw error;
    }
  }
}
