import { createRequire } from 'node:module';
import type { Entity } from '#domain/kernel/entity';
import type { Shape } from '../fields/field-kind.js';
import { fieldsOf } from '../fields/field.js';

// automapper-ts has no module typings. This is the part of it that is used, and only here.
interface MapBuilder {
  forMember(name: string, resolve: (options: { sourceObject: never }) => unknown): MapBuilder;
  ignoreAllNonExisting(): MapBuilder;
}
const automapper = createRequire(import.meta.url)('automapper-ts') as {
  createMap(from: string, to: string): MapBuilder;
  map(from: string, to: string, source: object): unknown;
};

type AsJson<T> = T extends Date ? string : T;
type Snapshot<E extends Entity> = ReturnType<E['snapshot']>;

/** The DTO's fields that the entity's state does not hold under the same name and type. */
type Unmatched<E extends Entity, Dto> = {
  [Name in keyof Dto]: Name extends keyof Snapshot<E>
    ? AsJson<Snapshot<E>[Name]> extends Dto[Name]
      ? never
      : Name
    : Name;
}[keyof Dto];

type Resolvers<E extends Entity, Dto> = { [Name in Unmatched<E, Dto>]: (entity: E) => Dto[Name] };

interface Source<E> {
  readonly entity: E;
  readonly state: Readonly<Record<string, unknown>>;
}

/**
 * A typed mapping from an entity to a DTO. Only the DTO's declared fields are copied, so a hash
 * cannot leak, and the compiler asks for a resolver for each field that the state lacks.
 */
export function mapping<E extends Entity, Dto extends object>(
  from: { readonly name: string; readonly prototype: E },
  to: Shape<Dto>,
  resolvers: NoInfer<Resolvers<E, Dto>>,
): (entity: E) => Dto {
  const map = automapper.createMap(from.name, to.name).ignoreAllNonExisting();
  for (const name of fieldsOf(to).keys()) {
    const resolve = (resolvers as Partial<Record<string, (entity: E) => unknown>>)[name];
    // automapper-ts reads this function's source to count its parameters: it must not be an arrow.
    map.forMember(name, function (options: { sourceObject: Source<E> }) {
      const { entity, state } = options.sourceObject;
      const value = resolve ? resolve(entity) : state[name];
      return value instanceof Date ? value.toISOString() : value;
    });
  }
  return (entity) =>
    automapper.map(from.name, to.name, { entity, state: entity.snapshot() }) as Dto;
}
