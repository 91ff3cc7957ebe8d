import { Injectable } from '@nestjs/common';
import { Mediator } from '#application/mediator/mediator';
import { PruneCommand } from '#application/pruning/prune';
import { MINUTE_MS } from '#domain/time/durations';
import { BackgroundJob } from '../jobs/background-job.js';

@Injectable()
export class PruningJob extends BackgroundJob {
  readonly intervalMs = 10 * MINUTE_MS;

  constructor(private readonly mediator: Mediator) {
    super();
  }

  async run(): Promise<boolean> {
    const deleted = await this.mediator.send(new PruneCommand());
    return deleted.ok && deleted.value > 0;
  }
}
