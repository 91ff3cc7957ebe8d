import type { BulkheadPolicy } from 'cockatiel';
import { CapacityErrors } from '#application/resilience/capacity-errors';
import { DomainError } from '#domain/kernel/problem';
import type { Environment } from '../settings/environment.js';

/** Node's own setting. Hashes, images and the check of every access token share these threads. */
export function threadsIn(environment: Environment): number {
  return environment.integer('UV_THREADPOOL_SIZE', 4, 1, 1024);
}

/** Keeps one kind of heavy work to a few threads, and refuses it once too much is waiting. */
export class Bulkhead {
  private policy: BulkheadPolicy | undefined;

  constructor(
    private readonly threads: number,
    private readonly waitingPerThread: number,
  ) {}

  /** Work that had to wait starts outside its request's context, so it must not read that. */
  async run<T>(work: () => Promise<T>): Promise<T> {
    const { bulkhead, BulkheadRejectedError } = await import('cockatiel');
    const slots = Math.max(1, Math.floor(this.threads));
    this.policy ??= bulkhead(slots, slots * this.waitingPerThread);
    try {
      return await this.policy.execute(work);
    } catch (error) {
      throw error instanceof BulkheadRejectedError ? new DomainError(CapacityErrors.busy) : error;
    }
  }
}
