import { Injectable } from '@nestjs/common';
import { RequestContext } from '../context/request-context.js';
import { isQuiet } from '../logging/quiet.js';
import type { Behaviour, Step } from '../mediator/behaviour.js';
import { outcomeOf } from '../mediator/outcome.js';
import type { RequestType } from '../mediator/request.js';
import { Tracer } from './tracer.js';

@Injectable()
export class TracingBehaviour implements Behaviour {
  constructor(
    private readonly tracer: Tracer,
    private readonly context: RequestContext,
  ) {}

  wrap(type: RequestType, next: Step): Step {
    if (!this.tracer.isOn) return next;

    return (request) => {
      const { isSystem, traceparent } = this.context.caller();
      // Probes and timers would bury the traces that matter.
      if (isQuiet(type) && !traceparent) return next(request);
      return this.tracer.trace(
        { name: type.name, kind: isSystem ? 'internal' : 'server' },
        () => next(request),
        outcomeOf,
      );
    };
  }
}
