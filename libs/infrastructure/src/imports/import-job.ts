import { setImmediate as nextTurn } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { Clock } from '#application/context/clock';
import { RequestContext, systemCaller } from '#application/context/request-context';
import { Sheets } from '#application/imports/sheets';
import { ClaimImportCommand } from '#application/imports/worker/claim-import';
import { ImportWork } from '#application/imports/worker/import-work';
import type { Standing } from '#application/imports/worker/turn';
import { Logger } from '#application/logging/logger';
import { Mediator } from '#application/mediator/mediator';
import { BackgroundJob } from '../jobs/background-job.js';

/** Several at once, so that one account's long file does not hold up another's short one. */
const MAX_AT_ONCE = 3;

@Injectable()
export class ImportJob extends BackgroundJob {
  readonly intervalMs = 250;
  private readonly working = new Set<Promise<void>>();
  private isStopping = false;

  constructor(
    private readonly mediator: Mediator,
    private readonly sheets: Sheets,
    private readonly context: RequestContext,
    private readonly clock: Clock,
    private readonly logger: Logger,
  ) {
    super();
  }

  async run(): Promise<boolean> {
    if (this.working.size >= MAX_AT_ONCE) return false;
    const claimed = await this.mediator.send(new ClaimImportCommand());
    if (!claimed.ok || !claimed.value) return false;

    const { id, userId, status } = claimed.value;
    if (status !== 'running') return true;
    // The log names the import as the request, and the history names the uploader as the author.
    const standing = claimed.value;
    const work = this.context.runAs({ ...systemCaller(id), userId }, () => this.work(standing));
    this.working.add(work);
    void work.then(() => {
      this.working.delete(work);
      this.wake();
    });
    return true;
  }

  /** Each import stops after its present step, and is resumed when its lease has run out. */
  override async finish(): Promise<void> {
    this.isStopping = true;
    await Promise.all(this.working);
  }

  private async work(standing: Standing): Promise<void> {
    const steps = new ImportWork(standing, this.mediator, this.sheets, this.clock).steps();
    try {
      while (!this.isStopping && !(await steps.next()).done) await nextTurn();
      await steps.return();
    } catch (error) {
      this.logger.error({ requestId: standing.id, error }, 'An import was interrupted');
    }
  }
}
