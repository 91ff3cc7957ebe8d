import type { TableColumnOptions } from 'typeorm';

// Migrations keep their own vocabulary, so that a change to the model cannot alter a released one.

export interface ColumnSpec {
  readonly mysql: string;
  readonly sqlite: string;
  readonly length?: number;
  readonly nullable?: boolean;
}

export const string = (length: number): ColumnSpec => ({
  mysql: 'varchar',
  sqlite: 'varchar',
  length,
});
export const nullable = (column: ColumnSpec): ColumnSpec => ({ ...column, nullable: true });

export const text: ColumnSpec = { mysql: 'mediumtext', sqlite: 'text' };
export const integer: ColumnSpec = { mysql: 'int', sqlite: 'integer' };
export const bigint: ColumnSpec = { mysql: 'bigint', sqlite: 'bigint' };
export const double: ColumnSpec = { mysql: 'double', sqlite: 'double' };
export const blob: ColumnSpec = { mysql: 'mediumblob', sqlite: 'blob' };

export const id = string(36);
export const date = string(10);
export const timeOfDay = string(5);
export const instant = string(24);
export const boolean = integer;
export const json = text;

export const stamp = { version: integer, createdAt: instant, updatedAt: instant };

export function columnOptions(
  name: string,
  spec: ColumnSpec,
  isMysql: boolean,
): TableColumnOptions {
  const isText = spec.sqlite === 'varchar' || spec.sqlite === 'text';
  return {
    name,
    type: isMysql ? spec.mysql : spec.sqlite,
    length: spec.length?.toString(),
    isNullable: spec.nullable ?? false,
    ...(isMysql && isText && { charset: 'utf8mb4', collation: 'utf8mb4_bin' }),
  };
}
