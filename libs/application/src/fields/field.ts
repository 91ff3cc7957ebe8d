import { Transform } from 'class-transformer';
import { ValidateBy, type ValidationArguments } from 'class-validator';
import type { FieldKind, Shape } from './field-kind.js';

export interface FieldNotes {
  readonly description?: string;
  /** A request's example holds the fields that have one, so together they must be valid. */
  readonly example?: unknown;
}

export interface FieldDeclaration extends FieldNotes {
  readonly kind: FieldKind;
  readonly optional: boolean;
  readonly nullable: boolean;
}

export type Fields = ReadonlyMap<string, FieldDeclaration>;

const NO_FIELDS: Fields = new Map();
const declared = new WeakMap<object, Map<string, FieldDeclaration>>();

/** The fields of a request or a DTO, inherited ones first. */
export function fieldsOf(shape: object): Fields {
  const parent = Object.getPrototypeOf(shape) as object | null;
  return declared.get(shape) ?? (parent ? fieldsOf(parent) : NO_FIELDS);
}

export function faultOf(field: FieldDeclaration, value: unknown): string | undefined {
  if (value === undefined) return field.optional ? undefined : 'is required';
  if (value === null) return field.nullable ? undefined : 'must not be null';
  return field.kind.check(value);
}

export function declareField(shape: Shape, name: string, field: FieldDeclaration): void {
  declared.set(shape, new Map(fieldsOf(shape)).set(name, field));

  const prototype = shape.prototype as object;
  ValidateBy({
    name: 'field',
    validator: {
      validate: (value: unknown) => faultOf(field, value) === undefined,
      defaultMessage: (found?: ValidationArguments) => faultOf(field, found?.value) ?? '',
    },
  })(prototype, name);

  const { fromText } = field.kind;
  if (fromText) {
    const read = ({ value }: { value: unknown }): unknown =>
      typeof value === 'string' ? fromText(value) : value;
    Transform(read)(prototype, name);
  }
}

type FieldDecorator = (kind: FieldKind, notes?: FieldNotes) => PropertyDecorator;

function decorator(presence: Pick<FieldDeclaration, 'optional' | 'nullable'>): FieldDecorator {
  return (kind, notes) => (prototype, name) => {
    declareField(prototype.constructor as Shape, String(name), { kind, ...presence, ...notes });
  };
}

/** Always there, and never null. */
export const Field = decorator({ optional: false, nullable: false });
/** May be left out, but is never null. */
export const Optional = decorator({ optional: true, nullable: false });
/** Always there, and null when unknown: the usual kind in a response. */
export const Nullable = decorator({ optional: false, nullable: true });
/** May be left out, and null clears it. */
export const Clearable = decorator({ optional: true, nullable: true });
