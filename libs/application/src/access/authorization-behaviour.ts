import { Injectable } from '@nestjs/common';
import { RequestContext } from '../context/request-context.js';
import type { Behaviour, Step } from '../mediator/behaviour.js';
import type { RequestType } from '../mediator/request.js';
import { policyOf } from './policy.js';
import { RightsReadModel } from './rights-read-model.js';

/** Asks the request's policy, and confines the rest of the request to the scope that it grants. */
@Injectable()
export class AuthorizationBehaviour implements Behaviour {
  constructor(
    private readonly context: RequestContext,
    private readonly rights: RightsReadModel,
  ) {}

  wrap(type: RequestType, next: Step): Step {
    const policy = policyOf(type);
    if (!policy) throw new Error(`${type.name} declares no access policy.`);

    return async (request) => {
      const scope = await policy.authorize(request, this.context.caller(), this.rights);
      return scope.ok ? await this.context.runWithin(scope.value, () => next(request)) : scope;
    };
  }
}
