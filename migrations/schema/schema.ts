import { Table, TableColumn, TableForeignKey, TableIndex, type QueryRunner } from 'typeorm';
import { columnOptions, id, stamp, type ColumnSpec } from './columns.js';

type ColumnLists = Readonly<Record<string, string[]>>;

interface ForeignKeySpec {
  columns: string[];
  table: string;
  references: string[];
}

export interface TableSpec {
  readonly columns: Readonly<Record<string, ColumnSpec>>;
  readonly primaryKey?: readonly string[];
  readonly indexes?: ColumnLists;
  readonly uniques?: ColumnLists;
  readonly foreignKeys?: Readonly<Record<string, ForeignKeySpec>>;
}

function foreignKeyOf(table: string, key: string, spec: ForeignKeySpec): TableForeignKey {
  return new TableForeignKey({
    name: `${table}_${key}_fk`,
    columnNames: spec.columns,
    referencedTableName: spec.table,
    referencedColumnNames: spec.references,
    onDelete: 'CASCADE',
    onUpdate: 'CASCADE',
  });
}

/**
 * Schema changes that mean the same on both databases. MySQL commits each at once, so each can be
 * repeated: a migration that was interrupted simply runs again.
 */
export class Schema {
  private readonly isMysql: boolean;

  constructor(readonly runner: QueryRunner) {
    this.isMysql = runner.dataSource.options.type !== 'better-sqlite3';
  }

  async createTable(name: string, spec: TableSpec): Promise<void> {
    const { columns, primaryKey = ['id'], indexes = {}, uniques = {}, foreignKeys = {} } = spec;
    const table = new Table({
      name,
      columns: Object.entries(columns).map(([column, type]) => ({
        ...columnOptions(column, type, this.isMysql),
        isPrimary: primaryKey.includes(column),
      })),
      indices: Object.entries({ ...indexes, ...uniques }).map(([key, columnNames]) => ({
        name: `${name}_${key}`,
        columnNames,
        isUnique: key in uniques,
      })),
      foreignKeys: Object.entries(foreignKeys).map(([key, to]) => foreignKeyOf(name, key, to)),
    });
    await this.runner.createTable(table, true);
  }

  /** A table of an animal's records. One of its indexes starts with `accountId, animalId`. */
  createRecordTable(name: string, spec: TableSpec): Promise<void> {
    const animal = {
      columns: ['accountId', 'animalId'],
      table: 'animals',
      references: ['accountId', 'id'],
    };
    return this.createTable(name, {
      ...spec,
      columns: { id, accountId: id, animalId: id, ...spec.columns, ...stamp },
      foreignKeys: { animal, ...spec.foreignKeys },
    });
  }

  /** Existing rows get null. For a required column, fill it and then change it. */
  async addColumn(table: string, name: string, spec: ColumnSpec): Promise<void> {
    if (await this.runner.hasColumn(table, name)) return;
    await this.runner.addColumn(table, this.column(name, { ...spec, nullable: true }));
  }

  async changeColumn(table: string, name: string, spec: ColumnSpec): Promise<void> {
    if (!this.isMysql) return this.runner.changeColumn(table, name, this.column(name, spec));

    // On MySQL, TypeORM changes a column's type by dropping the column, with its data.
    const { type, length, collation, isNullable } = this.column(name, spec);
    await this.runner.query(
      `ALTER TABLE \`${table}\` MODIFY \`${name}\` ${type}${length && `(${length})`}
       ${collation ? `COLLATE ${collation}` : ''} ${isNullable ? 'NULL' : 'NOT NULL'}`,
    );
  }

  async addIndex(
    table: string,
    key: string,
    columnNames: string[],
    isUnique = false,
  ): Promise<void> {
    const name = `${table}_${key}`;
    const existing = await this.runner.getTable(table);
    if (existing?.indices.some((index) => index.name === name)) return;
    await this.runner.createIndex(table, new TableIndex({ name, columnNames, isUnique }));
  }

  async addForeignKey(table: string, key: string, spec: ForeignKeySpec): Promise<void> {
    const foreignKey = foreignKeyOf(table, key, spec);
    const existing = await this.runner.getTable(table);
    if (existing?.foreignKeys.some(({ name }) => name === foreignKey.name)) return;
    await this.runner.createForeignKey(table, foreignKey);
  }

  private column(name: string, spec: ColumnSpec): TableColumn {
    return new TableColumn(columnOptions(name, spec, this.isMysql));
  }
}
