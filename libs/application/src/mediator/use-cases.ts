import type { Type } from '@nestjs/common';
import { policyOf } from '../access/policy.js';
import { isRequestType, type RequestType } from './request.js';

// Where the cqrs decorators note which request a handler is for. The package does not export them.
const HANDLER_KEYS = ['__commandHandler__', '__queryHandler__'];

function requestHandledBy(handler: object): unknown {
  return HANDLER_KEYS.map((key): unknown => Reflect.getOwnMetadata(key, handler)).find(Boolean);
}

function faultOf(request: RequestType, handlers: readonly Type[]): string | undefined {
  if (handlers.length === 0) return 'has no handler';
  if (handlers.length > 1) {
    return `has ${handlers.length} handlers: ${handlers.map(({ name }) => name).join(', ')}`;
  }
  return policyOf(request) ? undefined : 'declares no access policy: add @Allowed(...)';
}

/** The requests and handlers among the given classes. It refuses a set that is not wired whole. */
export class UseCases {
  readonly requests: readonly RequestType[];
  readonly handlers: readonly Type[];

  constructor(classes: readonly Type[]) {
    this.handlers = classes.filter(requestHandledBy);
    const handled = this.handlers.map(requestHandledBy);
    this.requests = [...new Set([...classes, ...handled].filter(isRequestType))];

    const faults = this.requests.flatMap((request) => {
      const handlers = this.handlers.filter((_, index) => handled[index] === request);
      const fault = faultOf(request, handlers);
      return fault ? [`${request.name} ${fault}`] : [];
    });
    if (faults.length > 0) throw new Error(faults.join('; '));
  }
}
