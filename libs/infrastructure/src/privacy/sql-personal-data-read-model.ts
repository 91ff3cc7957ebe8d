import { Injectable } from '@nestjs/common';
import { Clock } from '#application/context/clock';
import type { AccountScope } from '#application/context/scope';
import type { Shape } from '#application/fields/field-kind';
import { PhotoDto } from '#application/files/photo-dto';
import type { Page, PageFields } from '#application/paging/page';
import {
  ActivityDto,
  ExportedIdentityDto,
  ExportedOfferDto,
  ExportedReminderDto,
  ExportedSignInDto,
} from '#application/privacy/personal-data-dto';
import { PersonalDataReadModel, type Tie } from '#application/privacy/personal-data-read-model';
import { Implements } from '#application/wiring/implements';
import { statusAt } from '#domain/offers/offer';
import { changesTable } from '../changes/change-tables.js';
import { sql } from '../database/sql.js';
import { photosTable } from '../files/file-tables.js';
import { externalIdentitiesTable, signInsTable, usersTable } from '../identity/identity-tables.js';
import { OfferTable } from '../offers/offer-table.js';
import { columnsFor } from '../projections/columns-for.js';
import { Keyset } from '../projections/keyset.js';
import { Projection } from '../projections/projection.js';
import { remindersTable } from '../reminders/reminders-table.js';
import { Store } from '../tables/store.js';
import type { Table } from '../tables/table.js';
import { Tables } from '../tables/tables.js';
import { OPENS_ACCOUNT } from './departure-log.js';

type AccountRow = Omit<AccountScope, 'kind'>;

const BY_ACCOUNT = new Keyset(changesTable, ['accountId', 'sequence']);

const activity = columnsFor(changesTable, ActivityDto, {
  alsoRead: ['sequence'],
  computed: { fields: (row) => Object.keys(JSON.parse(row.fields as string) as object) },
});

@Injectable()
@Implements(PersonalDataReadModel)
export class SqlPersonalDataReadModel implements PersonalDataReadModel {
  constructor(
    private readonly store: Store,
    private readonly tables: Tables,
    private readonly clock: Clock,
  ) {}

  async ties(): Promise<Tie[]> {
    const joined = await this.store.select<AccountRow>(usersTable, {
      columns: sql`members.accountId, accounts.timeZone, members.role`,
      joins: sql`JOIN members ON members.userId = users.id
                 JOIN accounts ON accounts.id = members.accountId`,
    });
    const opened = await this.store.select<AccountRow>(changesTable, {
      columns: sql`changes.accountId, accounts.timeZone, 'viewer' AS role`,
      joins: sql`JOIN accounts ON accounts.id = changes.accountId`,
      where: [OPENS_ACCOUNT],
    });
    const founded = new Set(opened.map(({ accountId }) => accountId));
    // A membership replaces the bare tie. In id order, two erasures lock accounts alike.
    return [...new Map([...opened, ...joined].map((row) => [row.accountId, row])).values()]
      .sort((a, b) => a.accountId.localeCompare(b.accountId))
      .map((row) => ({
        scope: { kind: 'account', ...row },
        isFounder: founded.has(row.accountId),
      }));
  }

  identities(page: PageFields): Promise<Page<ExportedIdentityDto>> {
    return this.pageOf(externalIdentitiesTable, ExportedIdentityDto, 'id', page);
  }

  signIns(page: PageFields): Promise<Page<ExportedSignInDto>> {
    return this.pageOf(signInsTable, ExportedSignInDto, 'id', page);
  }

  reminders(page: PageFields): Promise<Page<ExportedReminderDto>> {
    return this.pageOf(remindersTable, ExportedReminderDto, 'id', page);
  }

  photos(page: PageFields): Promise<Page<PhotoDto>> {
    return this.pageOf(photosTable, PhotoDto, 'animalId', page);
  }

  activity(page: PageFields): Promise<Page<ActivityDto>> {
    return new Projection(this.store, activity).page([], BY_ACCOUNT, page);
  }

  async offers(): Promise<ExportedOfferDto[]> {
    const tables = this.tables.all.filter(
      (table): table is OfferTable => table instanceof OfferTable,
    );
    return (await Promise.all(tables.map((table) => this.offersIn(table)))).flat();
  }

  private offersIn(table: OfferTable): Promise<ExportedOfferDto[]> {
    const offer = columnsFor(table, ExportedOfferDto, {
      computed: {
        kind: () => table.kind,
        status: (row) => statusAt(this.clock.now(), table.stateOf(row)),
      },
    });
    return new Projection(this.store, {
      table: usersTable,
      columns: sql`${table.sql}.*`,
      joins: sql`JOIN ${table.sql} ON ${table.at('email')} = users.email`,
      toDto: offer.toDto,
    }).all([sql`users.emailVerified = 1 OR ${table.at('acceptedBy')} = users.id`]);
  }

  private pageOf<Dto extends object>(
    table: Table,
    dto: Shape<Dto>,
    key: string,
    page: PageFields,
  ): Promise<Page<Dto>> {
    return new Projection(this.store, columnsFor(table, dto)).page(
      [],
      new Keyset(table, [key]),
      page,
    );
  }
}
