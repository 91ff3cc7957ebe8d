import { compileFunction } from 'node:vm';
import { fieldsOf } from '#application/fields/field';
import type { Shape } from '#application/fields/field-kind';
import type { Row } from '../database/database.js';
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
  const converters = names.map((name): Converter | undefined => {
    const compute = computed[name as keyof Dto];
    if (compute) return compute;
    const column = table.columns.get(name);
    if (!column) throw new Error(`${dto.name}.${name} is no column of ${table.name}.`);
    return column.isJsonReady ? undefined : (row) => column.decode(row[name] ?? null);
  });
  const read = new Set([...names.filter((name) => table.columns.has(name)), ...alsoRead]);
  const toDto = compiled(names, converters) as (row: Row) => Dto;
  return { table, columns: table.listOf([...read]), toDto };
}

type Converter = (row: Row) => unknown;

/**
 * One object literal, as one would write by hand. Filling an object in a loop takes several times
 * as long, and makes one that is slow to serialize. The names come from a class, never from input.
 */
function compiled(names: string[], converters: (Converter | undefined)[]): Converter {
  const fields = names.map((name, n) => {
    const key = JSON.stringify(name);
    return converters[n] ? `${key}: converters[${n}](row)` : `${key}: row[${key}]`;
  });
  const make = compileFunction(`return (row) => ({ ${fields.join(', ')} })`, ['converters']);
  return (make as (given: typeof converters) => Converter)(converters);
}
