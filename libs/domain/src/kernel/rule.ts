import { DomainError, invalid } from './problem.js';

/** Checks and normalizes one value, or throws naming its field. Value object classes are rules. */
export interface Rule<T> {
  parse(raw: T, field: string): { readonly value: T };
}

export type Rules<Fields> = { readonly [Name in keyof Fields]-?: Rule<NonNullable<Fields[Name]>> };

export function refuse(field: string, message: string): never {
  throw new DomainError(invalid(field, message));
}

/** What a broken rule says of a value, such as "must not be in the future". */
export function reasonOf(error: unknown): string {
  if (!(error instanceof DomainError)) throw error;
  return Object.values(error.problem.errors ?? {})[0]?.[0] ?? error.message;
}

/** The fields that `input` names, each passed through its rule. Absent stays absent; null clears. */
export function checked<Fields extends object, Input extends Partial<Fields>>(
  rules: Rules<Fields>,
  input: Input,
): Pick<Input, keyof Fields & keyof Input> {
  const result: Partial<Fields> = {};
  for (const name in rules) {
    const raw = (input as Partial<Fields>)[name];
    if (raw === undefined) continue;
    result[name] = raw === null ? raw : rules[name].parse(raw, name).value;
  }
  return result as Pick<Input, keyof Fields & keyof Input>;
}

/** For a value whose type already says everything. */
export const asGiven = { parse: <T>(value: T): { value: T } => ({ value }) };

export function oneOf<T extends string>(values: readonly T[]): Rule<T> {
  return {
    parse: (value, field) =>
      values.includes(value) ? { value } : refuse(field, `must be one of ${values.join(', ')}`),
  };
}

export function listOf<T>(item: Rule<T>, maxItems: number): Rule<readonly T[]> {
  return {
    parse: (items, field) =>
      items.length > maxItems
        ? refuse(field, `must have at most ${maxItems} items`)
        : { value: items.map((raw) => item.parse(raw, field).value) },
  };
}

/** A list whose order says nothing, so it is kept sorted. A repeat is probably a slip. */
export function risingListOf<T extends string | number>(
  item: Rule<T>,
  maxItems: number,
): Rule<readonly T[]> {
  return {
    parse(items, field) {
      const { value } = listOf(item, maxItems).parse(items, field);
      if (new Set(value).size < value.length) refuse(field, 'must not repeat an item');
      return { value: value.toSorted((one, other) => (one < other ? -1 : 1)) };
    },
  };
}

export function wholeNumber(minimum: number, maximum: number): Rule<number> {
  return {
    parse: (value, field) =>
      Number.isInteger(value) && value >= minimum && value <= maximum
        ? { value }
        : refuse(field, `must be a whole number from ${minimum} to ${maximum}`),
  };
}
