import type { RequestType } from '../mediator/request.js';

const quiet = new WeakSet<object>();

/** For a request that a timer or a probe sends: its successes are logged at debug level. */
export function Quiet(): ClassDecorator {
  return (type) => void quiet.add(type);
}

export function isQuiet(type: RequestType): boolean {
  return quiet.has(type);
}
