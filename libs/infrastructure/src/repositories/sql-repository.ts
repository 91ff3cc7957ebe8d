import { isMet } from '#application/context/precondition';
import type { Scope } from '#application/context/scope';
import type { Entity, Identified, Stamp } from '#domain/kernel/entity';
import { DomainError } from '#domain/kernel/problem';
import type { Repository } from '#domain/kernel/repository';
import { StorageErrors } from '#domain/kernel/storage-errors';
import { nextId } from '../context/next-id.js';
import type { Row } from '../database/database.js';
import { raw, sql, type Conditions } from '../database/sql.js';
import type { EntityTable } from '../tables/entity-table.js';
import type { Selection, Store } from '../tables/store.js';
import { EntityWriter } from './entity-writer.js';
import { entityOf } from './stored-rows.js';

/** Everything that repositories have in common. One for a new entity names its table and class. */
export abstract class SqlRepository<
  State extends Identified,
  E extends Entity<State>,
> implements Repository<E> {
  private readonly writer: EntityWriter<State>;

  constructor(
    protected readonly store: Store,
    protected readonly table: EntityTable<State>,
    private readonly entityType: new (state: State, stamp: Stamp) => E,
  ) {
    this.writer = new EntityWriter(table);
  }

  nextId(): string {
    return nextId();
  }

  async find(id: string): Promise<E | null> {
    return await this.findWhere([sql`${this.table.at('id')} = ${id}`]);
  }

  add(entity: E): void {
    this.addWithin(this.store.scope, entity);
  }

  update(entity: E): void {
    this.store.session.stage(this.writer.update, { entity, scope: this.store.scope });
  }

  remove(entity: E): void {
    this.store.session.stage(this.writer.delete, { entity, scope: this.store.scope });
  }

  /** For an entity that founds a scope of its own, as a new account does. */
  protected addWithin(scope: Scope, entity: E): void {
    this.store.session.stage(this.writer.insert, { entity, scope });
  }

  protected async findWhere(where: Conditions): Promise<E | null> {
    const [entity] = await this.findAll({ where, limit: 1 });
    return entity ?? null;
  }

  protected async findAll(selection: Omit<Selection, 'columns'>): Promise<E[]> {
    const columns = raw(`${this.table.name}.*`);
    const rows = await this.store.select(this.table, { columns, ...selection });
    return rows.map((row) => this.restore(row, this.table.stateOf(row)));
  }

  /** The id that a path names it by. */
  protected addressOf(state: State): string {
    return state.id;
  }

  /** Loading is where `If-Match` is checked, so that no handler has to. */
  protected restore(row: Row, state: State): E {
    const stamp = this.table.stampOf(row);
    this.assertNotStale(this.addressOf(state), stamp);
    return entityOf(this.entityType, this.table, row, state, stamp);
  }

  protected assertNotStale(address: string, stamp: Stamp | null): void {
    const { precondition } = this.store;
    if (precondition?.resourceId === address && !isMet(precondition, stamp)) {
      throw new DomainError(StorageErrors.stale);
    }
  }
}
