import { fieldsOf } from '#application/fields/field';
import type { Shape } from '#application/fields/field-kind';
import type { Row } from '../database/database.js';
import { joined } from '../database/sql.js';
import type { Table } from '../tables/table.js';
import type { ProjectionSpec } from './projection.js';

export interface Extras<Dto> {
  /** Columns to read although the DTO does not show them, such as a sort key. */
  readonly alsoRead?: readonly string[];
  /** The DTO's fields that are not a column of the same name. */
  readonly computed?: { readonly [Name in keyof Dto]?: (row: Row) => Dto[Name] };
}

/** The projection that fills each field of a DTO from the table's column of the same name. */
export function columnsFor<Dto extends object>(
  table: Table,
  dto: Shape<Dto>,
  { alsoRead = [], computed = {} }: Extras<Dto> = {},
): ProjectionSpec<Dto> {
  const names = [...fieldsOf(dto).keys()];
  const readers = names.map((name): [string, (row: Row) => unknown] => {
    const compute = computed[name as keyof Dto];
    if (compute) return [name, compute];
    const column = table.columns.get(name);
    if (!column) throw new Error(`${dto.name}.${name} is no column of ${table.name}.`);
    return [
      name,
      column.isJsonReady ? (row) => row[name] : (row) => column.decode(row[name] ?? null),
    ];
  });
  const read = new Set([...names.filter((name) => table.columns.has(name)), ...alsoRead]);

  return {
    table,
    columns: joined(
      [...read].map((name) => table.at(name)),
      ', ',
    ),
    toDto(row) {
      const fields: Record<string, unknown> = {};
      for (const [name, reader] of readers) fields[name] = reader(row);
      return fields as Dto;
    },
  };
}
