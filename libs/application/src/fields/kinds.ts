import { isBoolean, isIn, isInt, isNumber, isObject, isString, isUUID } from 'class-validator';
import type { FieldErrors } from '#domain/kernel/problem';
import { reasonOf, type Rule } from '#domain/kernel/rule';
import { freeText, NOTE_MAX_LENGTH } from '#domain/text/free-text';
import { NAME_MAX_LENGTH } from '#domain/text/name';
import { CalendarDate } from '#domain/time/calendar-date';
import { PartialDate } from '#domain/time/partial-date';
import { TIME_OF_DAY_FORMAT, TimeOfDay } from '#domain/time/time-of-day';
import { TimeZone } from '#domain/time/time-zone';
import type { FieldKind, FieldSchema, Shape } from './field-kind.js';
import { instanceFrom, validate } from './validate.js';

const INSTANT = /^\d{4}-\d{2}-\d{2}T([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d+)?(Z|[+-]\d{2}:\d{2})$/;

/** Text that a value object accepts: both layers of validation ask the same rule. */
export function textFor(rule: Rule<string>, schema: Omit<FieldSchema, 'type'> = {}): FieldKind {
  return {
    schema: { type: 'string', ...schema },
    check(value) {
      if (!isString(value)) return 'must be text';
      try {
        rule.parse(value, 'value');
        return undefined;
      } catch (error) {
        return reasonOf(error);
      }
    },
  };
}

export function text(maxLength: number): FieldKind {
  return textFor(freeText(maxLength), { minLength: 1, maxLength });
}

/** Any text, even none, taken exactly as it is. */
export function rawText(maxLength: number): FieldKind {
  return {
    schema: { type: 'string', maxLength },
    check: (value) =>
      isString(value) && value.length <= maxLength
        ? undefined
        : `must be text of at most ${maxLength} characters`,
  };
}

export function secret(kind: FieldKind): FieldKind {
  return { ...kind, schema: { ...kind.schema, secret: true } };
}

/** Text in a response, where no limit needs stating. */
export const string: FieldKind = {
  schema: { type: 'string' },
  check: (value) => (isString(value) ? undefined : 'must be text'),
};

export const name = text(NAME_MAX_LENGTH);
export const note = text(NOTE_MAX_LENGTH);
export const date = textFor(CalendarDate, { format: 'date' });
export const partialDate = textFor(PartialDate, { pattern: '^\\d{4}(-\\d{2}(-\\d{2})?)?$' });
export const timeOfDay = textFor(TimeOfDay, { pattern: TIME_OF_DAY_FORMAT.source });
export const timeZone = textFor(TimeZone);

export const instant: FieldKind = {
  schema: { type: 'string', format: 'date-time' },
  check: (value) =>
    isString(value) && INSTANT.test(value) && !Number.isNaN(Date.parse(value))
      ? date.check(value.slice(0, 10))
      : 'must be an instant, as YYYY-MM-DDTHH:mm:ssZ',
};

export const id: FieldKind = {
  schema: { type: 'string', format: 'uuid' },
  check: (value) => (isUUID(value) ? undefined : 'must be a UUID'),
  normalize: (given) => given.toLowerCase(),
};

export const boolean: FieldKind = {
  schema: { type: 'boolean' },
  check: (value) => (isBoolean(value) ? undefined : 'must be true or false'),
  fromText: (given) => (given === 'true' ? true : given === 'false' ? false : given),
};

type Range = Pick<FieldSchema, 'minimum' | 'maximum' | 'default'>;

function numeric(type: 'number' | 'integer', range: Range): FieldKind {
  const { minimum = -Infinity, maximum = Infinity } = range;
  return {
    schema: { type, ...range },
    check(value) {
      if (!isNumber(value)) return 'must be a number';
      if (type === 'integer' && !isInt(value)) return 'must be a whole number';
      if (value < minimum) return `must be at least ${minimum}`;
      return value > maximum ? `must be at most ${maximum}` : undefined;
    },
    fromText: (given) => (/^-?\d+(\.\d+)?$/.test(given) ? Number(given) : given),
  };
}

export function number(range: Range = {}): FieldKind {
  return numeric('number', range);
}

export function integer(range: Range = {}): FieldKind {
  return numeric('integer', range);
}

/** `typeName` is what a generated client calls the enum. */
export function oneOf(typeName: string, values: readonly string[]): FieldKind {
  return {
    schema: { type: 'string', choices: { name: typeName, values } },
    check: (value) => (isIn(value, values) ? undefined : `must be one of ${values.join(', ')}`),
  };
}

export function listOf(
  item: FieldKind,
  size: Pick<FieldSchema, 'minItems' | 'maxItems' | 'uniqueItems'> = {},
): FieldKind {
  const { minItems = 0, maxItems = Infinity } = size;
  const { checkInside } = item;
  return {
    schema: { type: 'array', items: item.schema, ...size },
    check(value) {
      if (!Array.isArray(value)) return 'must be a list';
      if (value.length < minItems) return `must have at least ${minItems} item(s)`;
      if (value.length > maxItems) return `must have at most ${maxItems} items`;
      if (size.uniqueItems && new Set(value).size < value.length) return 'must not repeat an item';
      const faults = value.map((entry) => item.check(entry));
      const index = faults.findIndex((fault) => fault !== undefined);
      return index < 0 ? undefined : `item ${index + 1} ${faults[index] ?? ''}`;
    },
    checkInside:
      checkInside &&
      ((value, path) =>
        (value as unknown[]).reduce<FieldErrors>(
          (errors, entry, index) => ({ ...errors, ...checkInside(entry, `${path}.${index}`) }),
          {},
        )),
  };
}

export function object(shape: Shape): FieldKind {
  return {
    schema: { type: 'object', shape },
    check: (value) => (isObject(value) ? undefined : 'must be an object'),
    checkInside: (value, path) => validate(instanceFrom(shape, value as object), `${path}.`),
  };
}

const unchecked = (): undefined => undefined;

/** For a response: a value of any of these kinds. */
export function anyOf(...kinds: readonly FieldKind[]): FieldKind {
  return { schema: { type: 'any', options: kinds.map(({ schema }) => schema) }, check: unchecked };
}

/** For a response: an object of the shape that the field `tag`, beside it, names. */
export function dependingOn(tag: string, shapes: Readonly<Record<string, Shape>>): FieldKind {
  return { schema: { type: 'object', variants: { tag, shapes } }, check: unchecked };
}

/** An object with keys of any name. */
export function mapOf(item: FieldKind): FieldKind {
  return {
    schema: { type: 'object', values: item.schema },
    check: (value) =>
      isObject(value) ? Object.values(value).map(item.check).find(Boolean) : 'must be an object',
  };
}

/** The request's whole body, as bytes. The request's other fields then come from the URL. */
export function file(maxBytes: number, mediaTypes: readonly string[]): FieldKind {
  return {
    schema: { type: 'file', upload: { maxBytes, mediaTypes } },
    check: (value) =>
      ArrayBuffer.isView(value) && value.byteLength > 0 ? undefined : 'must not be empty',
  };
}
