import { DAY_MS } from '#domain/time/durations';
import type { Request } from '../mediator/request.js';

export const IDEMPOTENCY_KEY_MAX_LENGTH = 255;
export const IDEMPOTENCY_LIFETIME_MS = DAY_MS;

export interface KeyedRequest {
  readonly userId: string;
  readonly key: string;
  readonly request: Request;
}

export interface EarlierSuccess {
  readonly isSameRequest: boolean;
  readonly value: unknown;
}

export abstract class IdempotencyStore {
  abstract find(keyed: KeyedRequest): Promise<EarlierSuccess | null>;
  /** Writes in the command's transaction. If a twin got there first, it is a write conflict. */
  abstract remember(keyed: KeyedRequest, value: unknown): Promise<void>;
}
