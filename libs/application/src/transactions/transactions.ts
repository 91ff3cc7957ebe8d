/** One command's work. It holds no connection until the unit of work first saves. */
export interface Transaction {
  /** True once the command has saved something that must outlive its failure. */
  readonly commitsOnFailure: boolean;
  run<T>(work: () => Promise<T>): Promise<T>;
  commit(): Promise<void>;
  rollback(): Promise<void>;
}

export abstract class Transactions {
  /** How many commands are under way here: above 1, one was sent from inside another's handler. */
  abstract depth(): number;
  /** Inside another command, the new transaction joins that one's. */
  abstract begin(): Transaction;
}
