import { Injectable } from '@nestjs/common';
import { Clock } from '#application/context/clock';
import { Subscriptions } from '#application/events/subscriptions';
import { Metrics, type Reading } from '#application/metrics/metrics';
import { OutboxBacklog, type BacklogLine } from './outbox-backlog.js';

/** The outbox is shared, so every instance reports the same. */
@Injectable()
export class OutboxGauges {
  private summary: Promise<BacklogLine[]> | undefined;

  constructor(
    private readonly backlog: OutboxBacklog,
    private readonly subscriptions: Subscriptions,
    metrics: Metrics,
    clock: Clock,
  ) {
    const labels = ['handler'] as const;
    metrics.gauge({ name: 'outbox_pending', help: 'Events that wait for a handler', labels }, () =>
      this.read('pending', ({ count }) => count),
    );
    metrics.gauge({ name: 'outbox_parked', help: 'Events that wait for an operator', labels }, () =>
      this.read('parked', ({ count }) => count),
    );
    metrics.gauge({ name: 'outbox_lag_seconds', help: 'Age of the oldest pending', labels }, () =>
      this.read('pending', ({ oldest }) => (clock.now().getTime() - Date.parse(oldest)) / 1000),
    );
  }

  private async read(
    status: BacklogLine['status'],
    valueOf: (line: BacklogLine) => number,
  ): Promise<Reading<'handler'>[]> {
    // A scrape reads its gauges together, and one statement serves them all.
    this.summary ??= this.backlog.summary().finally(() => (this.summary = undefined));
    const values = new Map(this.subscriptions.handlers.map(({ name }) => [name, 0]));
    for (const line of await this.summary) {
      if (line.status === status) values.set(line.handler, valueOf(line));
    }
    return [...values].map(([handler, value]) => ({ labels: { handler }, value }));
  }
}
