import type { Result } from '#domain/kernel/result';
import type { Caller } from '../context/request-context.js';

export interface FinishedRequest {
  readonly name: string;
  readonly caller: Caller;
  /** Absent when the request threw. */
  readonly result?: Result<unknown>;
  readonly error?: unknown;
  readonly durationMs: number;
  readonly level: 'debug' | 'info' | 'warn' | 'error';
}

export abstract class RequestLog {
  abstract write(request: FinishedRequest): void;
}
