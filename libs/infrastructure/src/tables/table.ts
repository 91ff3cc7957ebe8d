import type { Scope } from '#application/context/scope';
import type { Problem } from '#domain/kernel/problem';
import type { Row } from '../database/database.js';
import { joined, quoted, raw, sql, type Sql } from '../database/sql.js';
import type { Column } from './column.js';

export type Columns<Fields> = { readonly [Name in keyof Fields]-?: Column<Fields[Name]> };

export interface UniqueKey {
  readonly columns: readonly string[];
  /** Without one, a clash is a lost race, and the command runs again. */
  readonly problem?: Problem;
}

/** It cascades: a row follows its parent's key, and goes when its parent goes. */
export interface ForeignKey {
  readonly columns: readonly string[];
  readonly table: string;
  readonly references: readonly string[];
}

/** The usual foreign key: one column that holds the `id` of a row in `table`. */
export function keyTo(table: string, column: string): ForeignKey {
  return { columns: [column], table, references: ['id'] };
}

/** Which column ties a row to each kind of scope. A scope that is not named here is refused. */
export interface Reach {
  readonly account?: string;
  readonly animal?: string;
  readonly user?: string;
  /** Rows are found by a presented email or token, before anyone is signed in. */
  readonly credentials?: true;
}

/** Rows are pruned once this instant has passed by `keptForMs`. An index starts with the column. */
export interface Expiry {
  readonly column: string;
  readonly keptForMs?: number;
}

export interface ErasedUser {
  readonly id: string;
  readonly email: string;
  readonly name: string;
}

/** How a table is erased where no foreign key does it. A table has one or the other, or both. */
export interface Erasure {
  /** The rows that go with an account. */
  readonly withAccount?: (accountId: string) => Sql;
  /** The rows that go with a user. */
  readonly withUser?: (user: ErasedUser) => Sql;
  /** A column that names a user whom the resource shows. It stays, and is logged as changed. */
  readonly showsUser?: string;
  /** The rows that hold a copy of an animal's data. A transfer files them under its new account. */
  readonly copiesAnimal?: (animalId: string) => Sql;
}

export interface TableSpec<Fields> {
  readonly name: string;
  readonly columns: Columns<Fields>;
  readonly primaryKey?: readonly string[];
  readonly indexes?: Readonly<Record<string, readonly string[]>>;
  readonly uniques?: Readonly<Record<string, UniqueKey>>;
  readonly foreignKeys?: Readonly<Record<string, ForeignKey>>;
  readonly expiry?: Expiry;
  readonly erasure?: Erasure;
  readonly reach: Reach;
}

/** One declaration gives TypeORM its entity, and gives statements their columns and their scope. */
export class Table<Fields extends object = object> {
  readonly name: string;
  readonly sql: Sql;
  readonly columns: ReadonlyMap<string, Column>;
  readonly primaryKey: readonly string[];
  /** The columns of each unique key, the primary one first. */
  readonly uniqueKeys: readonly (readonly string[])[];
  /** Filling a copy of this is quicker than growing an empty object. */
  private readonly blank: Row;

  constructor(readonly spec: TableSpec<Fields>) {
    this.name = spec.name;
    this.sql = raw(quoted(spec.name));
    this.columns = new Map(Object.entries<Column>(spec.columns));
    this.primaryKey = spec.primaryKey ?? ['id'];
    const uniques = Object.values(spec.uniques ?? {}).map(({ columns }) => columns);
    this.uniqueKeys = [this.primaryKey, ...uniques];
    this.blank = Object.fromEntries([...this.columns.keys()].map((name) => [name, null]));
  }

  /** A column with its table's name, for a statement that may join others. */
  at(column: string): Sql {
    return raw(`${this.name}.${quoted(column)}`);
  }

  /** These columns, for a SELECT. */
  listOf(columns: readonly string[]): Sql {
    return joined(
      columns.map((name) => this.at(name)),
      ', ',
    );
  }

  /** The condition that these columns hold what they do in `row`. */
  sameAs(row: Row, columns: readonly string[] = Object.keys(row)): Sql {
    return joined(
      columns.map((name) => sql`${this.at(name)} = ${row[name] ?? null}`),
      ' AND ',
    );
  }

  /** `others` holds the fields that `fields` lacks, or that are to differ from it. */
  encode<Given extends keyof Fields = never>(
    fields: Omit<Fields, Given>,
    others?: Pick<Fields, Given>,
  ): Row {
    const row = { ...this.blank };
    for (const [name, column] of this.columns) {
      const from = others && name in others ? others : fields;
      const value = (from as Record<string, unknown>)[name];
      if (value === undefined) throw new Error(`${this.name}.${name} has no value.`);
      row[name] = column.encode(value);
    }
    return row;
  }

  decode(row: Row): Fields {
    const fields: Record<string, unknown> = {};
    for (const [name, column] of this.columns) fields[name] = column.decode(row[name] ?? null);
    return fields as Fields;
  }

  /** The condition that keeps a statement inside the scope. */
  confinedTo(scope: Scope): Sql {
    const conditions = this.keysOf(scope).map(([column, id]) => sql`${this.at(column)} = ${id}`);
    return conditions.length > 0 ? joined(conditions, ' AND ') : raw('1 = 1');
  }

  assertWithin(scope: Scope, row: Row): void {
    if (this.keysOf(scope).some(([column, id]) => row[column] !== id)) {
      throw new Error(`A row of ${this.name} lies outside the request's scope.`);
    }
  }

  /** The unique key that a database has named in its own way. */
  uniqueKeyFor(constraint: string): UniqueKey | undefined {
    return Object.entries(this.spec.uniques ?? {}).find(
      ([name, { columns }]) =>
        constraint === `${this.name}_${name}` || constraint === columns.join(', '),
    )?.[1];
  }

  private keysOf(scope: Scope): (readonly [column: string, id: string])[] {
    const { account, animal, user, credentials } = this.spec.reach;
    if (scope.kind === 'system' || (scope.kind === 'credentials' && credentials)) return [];
    if (scope.kind === 'user' && user) return [[user, scope.userId]];
    if (scope.kind === 'account' && account) return [[account, scope.accountId]];
    if (scope.kind === 'animal' && account && animal) {
      return [
        [account, scope.accountId],
        [animal, scope.animalId],
      ];
    }
    throw new Error(`A request with the scope "${scope.kind}" may not use ${this.name}.`);
  }
}
