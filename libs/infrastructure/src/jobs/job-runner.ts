import { setImmediate as nextTurn } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { RequestContext, systemCaller } from '#application/context/request-context';
import { Logger } from '#application/logging/logger';
import { Providers } from '#application/wiring/providers';
import { nextId } from '../context/next-id.js';
import { Database } from '../database/database.js';
import { DatabaseUnavailable } from '../database/database-errors.js';
import { BackgroundJob } from './background-job.js';

/** Runs each job in a loop of its own. Only `petfolio serve` starts it. */
@Injectable()
export class JobRunner {
  private readonly loops = new Map<BackgroundJob, Promise<void>>();
  private isStopping = false;

  constructor(
    private readonly providers: Providers,
    private readonly context: RequestContext,
    private readonly database: Database,
    private readonly logger: Logger,
  ) {}

  start(): void {
    for (const job of this.providers.extending(BackgroundJob)) this.loops.set(job, this.loop(job));
  }

  /** Lets each job finish the piece of work that it is doing. */
  async stop(): Promise<void> {
    this.isStopping = true;
    for (const job of this.loops.keys()) job.wake();
    await Promise.all(this.loops.values());
  }

  private async loop(job: BackgroundJob): Promise<void> {
    while (!this.isStopping) {
      const hasMore = await this.runOnce(job);
      // SQLite answers without leaving the current turn, so a busy job would starve requests.
      await nextTurn();
      if (!hasMore) await job.pause();
    }
    await job.finish();
  }

  private async runOnce(job: BackgroundJob): Promise<boolean> {
    // An outage is logged where it is found, once.
    if (!this.database.isAvailable) return false;
    const requestId = nextId();
    try {
      return await this.context.runAs(systemCaller(requestId), () => job.run());
    } catch (error) {
      const level = error instanceof DatabaseUnavailable ? 'debug' : 'error';
      this.logger[level]({ requestId, error }, `${job.constructor.name} failed`);
      return false;
    }
  }
}
