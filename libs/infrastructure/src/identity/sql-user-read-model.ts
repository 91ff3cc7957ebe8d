import { Injectable } from '@nestjs/common';
import { UserDto, type UserAccountDto } from '#application/identity/user-dto';
import { UserReadModel } from '#application/identity/user-read-model';
import { Implements } from '#application/wiring/implements';
import type { Row } from '../database/database.js';
import { sql } from '../database/sql.js';
import { columnsFor } from '../projections/columns-for.js';
import { Store } from '../tables/store.js';
import { usersTable } from './identity-tables.js';

const user = columnsFor(usersTable, UserDto, { computed: { accounts: () => [] } });

function accountsIn({
  accountId: id,
  accountName: name,
  kind,
  timeZone,
  role,
}: Row): UserAccountDto[] {
  return id === null ? [] : [{ id, name, kind, timeZone, role } as UserAccountDto];
}

@Injectable()
@Implements(UserReadModel)
export class SqlUserReadModel implements UserReadModel {
  constructor(private readonly store: Store) {}

  async get(id: string): Promise<UserDto | null> {
    const rows = await this.store.select(usersTable, {
      columns: sql`${user.columns}, members.accountId, members.role,
                   accounts.name AS accountName, accounts.kind, accounts.timeZone`,
      joins: sql`LEFT JOIN members ON members.userId = users.id
                 LEFT JOIN accounts ON accounts.id = members.accountId`,
      where: [sql`users.id = ${id}`],
      orderBy: sql`members.accountId`,
    });
    const [first] = rows;
    return first ? Object.assign(user.toDto(first), { accounts: rows.flatMap(accountsIn) }) : null;
  }
}
