export interface SecretToken {
  /** Handed to its holder once, and never stored. */
  readonly token: string;
  readonly hash: string;
}

/** Unguessable tokens, of which only a hash is kept. */
export abstract class SecretTokens {
  abstract generate(): SecretToken;
  abstract hashOf(token: string): string;
}
