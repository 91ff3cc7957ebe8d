import type { Entity } from './entity.js';

/** Sees only the request's scope. Writes are staged until the unit of work saves them. */
export abstract class Repository<E extends Entity> {
  abstract nextId(): string;
  abstract find(id: string): Promise<E | null>;
  abstract add(entity: E): void;
  abstract update(entity: E): void;
  abstract remove(entity: E): void;
}
