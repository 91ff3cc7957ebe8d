import { Injectable } from '@nestjs/common';
import { Counter, Gauge, Histogram, Registry } from 'prom-client';
import { Logger } from '#application/logging/logger';
import { Metrics, type Labels, type MetricSpec, type Reading } from '#application/metrics/metrics';
import { Implements } from '#application/wiring/implements';

const BUCKETS = [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10];

@Injectable()
@Implements(Metrics)
export class PrometheusMetrics implements Metrics {
  private readonly registry = new Registry();

  constructor(private readonly logger: Logger) {}

  counter<L extends string>(spec: MetricSpec<L>): (labels?: Labels<L>) => void {
    const counter = new Counter<string>(this.optionsOf(spec));
    return (labels) => {
      counter.inc(labels ?? {});
    };
  }

  durations<L extends string>(spec: MetricSpec<L>): (labels: Labels<L>, seconds: number) => void {
    const histogram = new Histogram<string>({ ...this.optionsOf(spec), buckets: BUCKETS });
    return (labels, seconds) => {
      histogram.observe(labels, seconds);
    };
  }

  gauge<L extends string>(
    spec: MetricSpec<L>,
    read: () => readonly Reading<L>[] | Promise<readonly Reading<L>[]>,
  ): void {
    const collect = async (): Promise<void> => {
      let readings: readonly Reading<L>[] = [];
      try {
        readings = await read();
      } catch (error) {
        this.logger.warn({ metric: spec.name, error }, 'A metric could not be read');
      }
      gauge.reset();
      // Without labels, a reset leaves a zero, which would pass for a reading.
      if (!spec.labels) gauge.remove();
      for (const { labels, value } of readings) gauge.set(labels ?? {}, value);
    };
    const gauge = new Gauge<string>({ ...this.optionsOf(spec), collect });
  }

  report(): Promise<string> {
    return this.registry.metrics();
  }

  private optionsOf({ name, help, labels = [] }: MetricSpec<string>): {
    name: string;
    help: string;
    labelNames: readonly string[];
    registers: Registry[];
  } {
    return { name: `petfolio_${name}`, help, labelNames: labels, registers: [this.registry] };
  }
}
