import { Injectable } from '@nestjs/common';
import { MemberDto } from '#application/accounts/member-dto';
import { MemberReadModel } from '#application/accounts/member-read-model';
import type { Page, PageFields } from '#application/paging/page';
import { Implements } from '#application/wiring/implements';
import type { Email } from '#domain/identity/email';
import { ResourceReadModel } from '../changes/resource-read-model.js';
import { sql } from '../database/sql.js';
import { columnsFor } from '../projections/columns-for.js';
import { Keyset } from '../projections/keyset.js';
import { Store } from '../tables/store.js';
import { membersTable } from './account-tables.js';

const BY_USER = new Keyset(membersTable, ['userId']);

const member = columnsFor(membersTable, MemberDto, {
  computed: { name: (row) => row.name as string, email: (row) => row.email as string },
});

@Injectable()
@Implements(MemberReadModel)
export class SqlMemberReadModel extends ResourceReadModel<MemberDto> implements MemberReadModel {
  constructor(store: Store) {
    super(store, {
      ...member,
      columns: sql`${member.columns}, users.name, users.email`,
      joins: sql`JOIN users ON users.id = members.userId`,
    });
  }

  override async get(userId: string): Promise<MemberDto | null> {
    const [found] = await this.projection.all([sql`members.userId = ${userId}`]);
    return found ?? null;
  }

  async includes(email: Email): Promise<boolean> {
    return (await this.projection.all([sql`users.email = ${email.value}`])).length > 0;
  }

  list(page: PageFields): Promise<Page<MemberDto>> {
    return this.projection.page([], BY_USER, page);
  }
}
