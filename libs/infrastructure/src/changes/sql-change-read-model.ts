import { Injectable } from '@nestjs/common';
import type { ChangeDto, HistoryAction, HistoryEntryDto } from '#application/changes/change-dto';
import { ChangeReadModel } from '#application/changes/change-read-model';
import { RESOURCES } from '#application/changes/resources';
import { fieldsOf } from '#application/fields/field';
import type { Page, PageFields } from '#application/paging/page';
import { Implements } from '#application/wiring/implements';
import type { Row } from '../database/database.js';
import { sql } from '../database/sql.js';
import { Keyset } from '../projections/keyset.js';
import { Projection } from '../projections/projection.js';
import { Store } from '../tables/store.js';
import {
  accountSequencesTable,
  changesTable,
  IS_HISTORY,
  type FieldChanges,
} from './change-tables.js';
import { CurrentResources } from './current-resources.js';

type Entry = Omit<ChangeDto, 'data'>;

const OLDEST_FIRST = new Keyset(changesTable, ['sequence']);
const NEWEST_FIRST = new Keyset(changesTable, ['sequence'], 'DESC');

// The name is joined and never logged, so erasing a user takes it out of every entry.
const ENTRIES = {
  table: changesTable,
  columns: sql`changes.sequence, changes.type, changes.resourceId, changes.action, changes.at,
               users.id AS userId, users.name`,
  joins: sql`LEFT JOIN users ON users.id = changes.userId`,
};

function entryOf({ sequence, type, resourceId: id, action, at, userId, name }: Row): Entry {
  const by = userId === null ? null : { id: userId, name };
  return { sequence, type, id, action, at, by } as Entry;
}

function historyAction({ action }: Entry, changed: FieldChanges): HistoryAction {
  if (changed.accountId) return 'transferred';
  return action === 'created' && changed.deletedAt ? 'restored' : action;
}

function historyEntryOf(row: Row): HistoryEntryDto {
  const entry = entryOf(row);
  const changed = changesTable.spec.columns.fields.decode(row.fields ?? null);
  const shown = fieldsOf(RESOURCES[entry.type]);
  const fields = Object.entries(changed)
    .filter(([field]) => shown.has(field))
    .map(([field, [from, to]]) => ({ field, from, to }));
  return { ...entry, action: historyAction(entry, changed), fields };
}

@Injectable()
@Implements(ChangeReadModel)
export class SqlChangeReadModel implements ChangeReadModel {
  private readonly entries: Projection<Entry>;
  private readonly historyEntries: Projection<HistoryEntryDto>;

  constructor(
    private readonly store: Store,
    private readonly resources: CurrentResources,
  ) {
    this.entries = new Projection(store, { ...ENTRIES, toDto: entryOf });
    const columns = sql`${ENTRIES.columns}, changes.fields`;
    this.historyEntries = new Projection(store, { ...ENTRIES, columns, toDto: historyEntryOf });
  }

  async feed(after: number, page: PageFields): Promise<Page<ChangeDto>> {
    const settled = sql`changes.sequence > ${after} AND changes.sequence <= ${await this.latest()}`;
    const { items, nextCursor } = await this.entries.page([settled], OLDEST_FIRST, page);
    // Read after the entries, so that no data is older than its entry.
    return { items: await this.resources.addTo(items), nextCursor };
  }

  history(page: PageFields): Promise<Page<HistoryEntryDto>> {
    return this.historyEntries.page([IS_HISTORY], NEWEST_FIRST, page);
  }

  /**
   * MariaDB does not take a snapshot in one step, so a statement may see a commit and miss the one
   * before it. All up to a number that an earlier statement saw are sure to be there.
   */
  private async latest(): Promise<number> {
    const [row] = await this.store.select<{ value: number }>(accountSequencesTable, {
      columns: accountSequencesTable.at('value'),
    });
    return row?.value ?? 0;
  }
}
