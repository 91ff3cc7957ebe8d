import { Injectable } from '@nestjs/common';
import type { Behaviour, Step } from '../mediator/behaviour.js';
import { outcomeOf } from '../mediator/outcome.js';
import type { RequestType } from '../mediator/request.js';
import { RequestMeter } from './request-meter.js';

@Injectable()
export class MetricsBehaviour implements Behaviour {
  constructor(private readonly meter: RequestMeter) {}

  wrap({ name }: RequestType, next: Step): Step {
    return async (request) => {
      const startedAt = performance.now();
      let outcome = 'error';
      try {
        const result = await next(request);
        outcome = outcomeOf(result);
        return result;
      } finally {
        this.meter.count({ use_case: name, outcome });
        this.meter.time({ use_case: name }, (performance.now() - startedAt) / 1000);
      }
    };
  }
}
