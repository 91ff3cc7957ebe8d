import type { Abstract } from '@nestjs/common';

const ports = new WeakMap<object, Abstract<unknown>>();

/** Binds a class to its port. The composition root finds it, so no module lists it. */
export function Implements<Port>(port: Abstract<Port>): (type: { prototype: Port }) => void {
  return (type) => void ports.set(type, port);
}

export function portOf(type: object): Abstract<unknown> | undefined {
  return ports.get(type);
}
