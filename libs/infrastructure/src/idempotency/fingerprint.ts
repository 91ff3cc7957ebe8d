import { hash } from 'node:crypto';

function canonical(value: unknown): unknown {
  if (ArrayBuffer.isView(value)) return hash('sha256', value as Uint8Array);
  if (Array.isArray(value)) return value.map(canonical);
  if (typeof value !== 'object' || value === null) return value;
  const names = Object.keys(value).sort();
  return Object.fromEntries(names.map((name) => [name, canonical(Reflect.get(value, name))]));
}

/** The same for two requests of one type with the same fields, in whatever order they were sent. */
export function fingerprintOf(request: object): string {
  return hash('sha256', JSON.stringify([request.constructor.name, canonical(request)]));
}
