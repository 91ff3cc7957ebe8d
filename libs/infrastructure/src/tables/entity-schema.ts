import { EntitySchema, type EntitySchemaColumnOptions } from 'typeorm';
import type { Database } from '../database/database.js';
import type { ColumnType } from './column.js';
import type { Table } from './table.js';

type Dialect = Database['dialect'];

const BINARY_TEXT = { charset: 'utf8mb4', collation: 'utf8mb4_bin' };

const TYPES: Record<Dialect, Record<ColumnType, EntitySchemaColumnOptions>> = {
  mysql: {
    string: { type: 'varchar', ...BINARY_TEXT },
    text: { type: 'mediumtext', ...BINARY_TEXT },
    integer: { type: 'int' },
    bigint: { type: 'bigint' },
    double: { type: 'double' },
    blob: { type: 'mediumblob' },
  },
  sqlite: {
    string: { type: 'varchar' },
    text: { type: 'text' },
    integer: { type: 'integer' },
    bigint: { type: 'bigint' },
    double: { type: 'double' },
    blob: { type: 'blob' },
  },
};

export function entitySchemaOf(table: Table, dialect: Dialect): EntitySchema {
  const { name, indexes = {}, uniques = {}, foreignKeys = {} } = table.spec;
  const columns = [...table.columns].map(([column, { type, length, nullable }]) => {
    const primary = table.primaryKey.includes(column);
    return [column, { ...TYPES[dialect][type], length, nullable, primary }] as const;
  });

  return new EntitySchema({
    name,
    tableName: name,
    columns: Object.fromEntries(columns),
    indices: [
      ...Object.entries(indexes).map(([key, on]) => ({ name: `${name}_${key}`, columns: [...on] })),
      ...Object.entries(uniques).map(([key, unique]) => ({
        name: `${name}_${key}`,
        columns: [...unique.columns],
        unique: true,
      })),
    ],
    foreignKeys: Object.entries(foreignKeys).map(([key, foreignKey]) => ({
      name: `${name}_${key}_fk`,
      target: foreignKey.table,
      columnNames: [...foreignKey.columns],
      referencedColumnNames: [...foreignKey.references],
      onDelete: 'CASCADE',
      onUpdate: 'CASCADE',
    })),
  });
}
