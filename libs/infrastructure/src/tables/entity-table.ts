import type { Identified, Stamp } from '#domain/kernel/entity';
import type { Row } from '../database/database.js';
import * as column from './column.js';
import { Table, type Columns, type TableSpec } from './table.js';

export interface DerivedColumn<State> {
  readonly column: column.Column;
  readonly from: (state: State, stamp: Stamp) => unknown;
}

/** A column that is worked out from the state at each write, for searching or sorting. */
export function derived<State, T>(
  type: column.Column<T>,
  from: (state: State, stamp: Stamp) => T,
): DerivedColumn<State> {
  return { column: type, from };
}

export interface EntityTableSpec<State> extends TableSpec<State> {
  /** Its type in the account's change log. Without one, its changes are not logged. */
  readonly resource?: string;
  /** Its animal shows something of it, so the feed announces the animal when it changes. */
  readonly showsInAnimal?: boolean;
  /** An animal's records that agree in this column show something of each other. */
  readonly series?: string;
  readonly derived?: Readonly<Record<string, DerivedColumn<State>>>;
}

const STAMP: Columns<Stamp> = {
  version: column.integer,
  createdAt: column.instant,
  updatedAt: column.instant,
};

/** A table that holds one kind of entity: its state, its stamp and what is derived from them. */
export class EntityTable<State extends Identified = Identified> extends Table {
  readonly resource: string | undefined;
  readonly showsInAnimal: boolean;
  readonly series: string | undefined;
  readonly stateColumns: readonly (readonly [string, column.Column])[];
  private readonly derived: readonly (readonly [string, DerivedColumn<never>])[];

  constructor(spec: EntityTableSpec<State>) {
    const derivedColumns = Object.entries(spec.derived ?? {});
    const extra = Object.fromEntries(derivedColumns.map(([name, one]) => [name, one.column]));
    super({ ...spec, columns: { ...spec.columns, ...extra, ...STAMP } });
    this.resource = spec.resource;
    this.showsInAnimal = spec.showsInAnimal ?? false;
    this.series = spec.series;
    this.stateColumns = Object.entries<column.Column>(spec.columns);
    this.derived = derivedColumns;
  }

  rowOf(state: State, stamp: Stamp): Row {
    const { version, createdAt, updatedAt } = stamp;
    const others: Record<string, unknown> = { version, createdAt, updatedAt };
    for (const [name, { from }] of this.derived) others[name] = from(state as never, stamp);
    return this.encode(state, others);
  }

  stateOf(row: Row): State {
    const state: Record<string, unknown> = {};
    for (const [name, type] of this.stateColumns) state[name] = type.decode(row[name] ?? null);
    return state as State;
  }

  stampOf(row: Row): Stamp {
    return {
      version: Number(row.version),
      createdAt: column.instant.decode(row.createdAt ?? null),
      updatedAt: column.instant.decode(row.updatedAt ?? null),
    };
  }
}
