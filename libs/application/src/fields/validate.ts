import { isString, validateSync, type ValidatorOptions } from 'class-validator';
import type { FieldErrors } from '#domain/kernel/problem';
import { faultOf, fieldsOf } from './field.js';
import type { Shape } from './field-kind.js';

const UNKNOWN_NAMES = Symbol('unknown names');
const OPTIONS: ValidatorOptions = {
  forbidUnknownValues: false,
  validationError: { target: false, value: false },
};

type Input = Record<string, unknown> & { [UNKNOWN_NAMES]?: string[] };

/** Notes a name that the sender used and the request does not have, for validation to report. */
export function noteUnknownField(input: object, name: string): void {
  ((input as Input)[UNKNOWN_NAMES] ??= []).push(name);
}

/** Copies declared fields only, so a key such as `constructor` can do no harm. */
export function instanceFrom<T extends object>(shape: Shape<T>, plain: object): T {
  const instance = new shape();
  const fields = fieldsOf(shape);
  for (const [name, value] of Object.entries(plain)) {
    const kind = fields.get(name)?.kind;
    if (!kind) noteUnknownField(instance, name);
    else
      (instance as Input)[name] = kind.normalize && isString(value) ? kind.normalize(value) : value;
  }
  return instance;
}

/** class-validator searches all classes' rules at each call, so good flat input goes round it. */
function isPlainlyValid(input: object): boolean {
  for (const [name, field] of fieldsOf(input.constructor)) {
    const value = (input as Input)[name];
    if (faultOf(field, value) !== undefined || (field.kind.checkInside && value)) return false;
  }
  return !(UNKNOWN_NAMES in input);
}

/** Everything that is wrong with the input's shape, by field. It looks no deeper than declared. */
export function validate(input: object, prefix = ''): FieldErrors {
  if (isPlainlyValid(input)) return {};

  const errors = new Map<string, readonly string[]>();
  for (const { property, constraints } of validateSync(input, OPTIONS)) {
    errors.set(prefix + property, Object.values(constraints ?? {}));
  }

  for (const [name, { kind }] of fieldsOf(input.constructor)) {
    const value = (input as Input)[name];
    if (!kind.checkInside || value === undefined || value === null) continue;
    if (errors.has(prefix + name)) continue;
    for (const [path, messages] of Object.entries(kind.checkInside(value, prefix + name))) {
      errors.set(path, messages);
    }
  }

  for (const name of (input as Input)[UNKNOWN_NAMES] ?? []) {
    errors.set(prefix + name, ['is not a known field']);
  }
  return Object.fromEntries(errors);
}
