import { Injectable } from '@nestjs/common';
import { Metrics, type Labels } from './metrics.js';

@Injectable()
export class RequestMeter {
  /** The outcome is `ok`, a problem's code, or `error`. */
  readonly count: (labels: Labels<'use_case' | 'outcome'>) => void;
  readonly time: (labels: Labels<'use_case'>, seconds: number) => void;

  constructor(metrics: Metrics) {
    this.count = metrics.counter({
      name: 'requests_total',
      help: 'Requests, by use case and outcome',
      labels: ['use_case', 'outcome'],
    });
    this.time = metrics.durations({
      name: 'request_duration_seconds',
      help: 'Time from entering the pipeline to leaving it',
      labels: ['use_case'],
    });
  }
}
