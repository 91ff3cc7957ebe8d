export type SqlValue = string | number | Uint8Array | null;

/** SQL text with its values kept apart. */
export class Sql {
  constructor(
    readonly text: string,
    readonly values: readonly SqlValue[] = [],
  ) {}
}

/** Each `${value}` becomes a bound parameter, and each `${fragment}` is spliced in. */
export function sql(parts: TemplateStringsArray, ...items: readonly (Sql | SqlValue)[]): Sql {
  let text = parts[0] ?? '';
  const values: SqlValue[] = [];
  items.forEach((item: Sql | SqlValue | undefined, index) => {
    if (item === undefined) throw new Error(`A value is undefined, after: ${text.slice(-60)}`);
    if (item instanceof Sql) {
      text += item.text;
      for (const value of item.values) values.push(value);
    } else {
      text += '?';
      values.push(item);
    }
    text += parts[index + 1] ?? '';
  });
  return new Sql(text, values);
}

/** For names and numbers that the code supplies. Never for anything that a user sent. */
export function raw(text: string): Sql {
  return new Sql(text);
}

/** Both databases take backticks. */
export function quoted(name: string): string {
  return `\`${name}\``;
}

export function joined(fragments: readonly Sql[], separator: string): Sql {
  // Every statement passes here, and flatMap is many times slower than a loop.
  const values: SqlValue[] = [];
  for (const fragment of fragments) for (const value of fragment.values) values.push(value);
  return new Sql(fragments.map(({ text }) => text).join(separator), values);
}

/** A filter that was not asked for is left falsy. */
export type Conditions = readonly (Sql | false | null | undefined)[];

function combined(conditions: Conditions, operator: string, whenEmpty: string): Sql {
  const given = conditions.filter((condition) => condition instanceof Sql);
  // The brackets keep an OR inside one condition from escaping the others.
  return given.length > 0 ? sql`(${joined(given, `) ${operator} (`)})` : raw(whenEmpty);
}

export function allOf(conditions: Conditions): Sql {
  return combined(conditions, 'AND', '1 = 1');
}

export function anyOf(conditions: Conditions): Sql {
  return combined(conditions, 'OR', '1 = 0');
}

/** The list is padded to a power of two, so that lists of all lengths share a few statements. */
export function isAmong(column: Sql, values: readonly SqlValue[]): Sql {
  if (values.length === 0) return raw('1 = 0');
  const length = 2 ** Math.ceil(Math.log2(values.length));
  const padded = Array.from({ length }, (_, index) => values[index % values.length] ?? null);
  return sql`${column} IN (${new Sql(padded.map(() => '?').join(', '), padded)})`;
}

/** A range and not LIKE: both databases use the index for it, and `%` and `_` are plain text. */
export function startsWith(column: string, prefix: string): Sql {
  return sql`${raw(column)} >= ${prefix} AND ${raw(column)} < ${`${prefix}\u{10FFFF}`}`;
}
