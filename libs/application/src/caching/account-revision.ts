export abstract class AccountRevision {
  /** Of the account in scope. Each commit to the account gives it a value that it has never had. */
  abstract current(): Promise<string>;
}
