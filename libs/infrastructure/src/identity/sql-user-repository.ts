import { Injectable } from '@nestjs/common';
import { Implements } from '#application/wiring/implements';
import type { Email } from '#domain/identity/email';
import { User, type UserState } from '#domain/identity/user';
import { UserRepository } from '#domain/identity/user-repository';
import { sql } from '../database/sql.js';
import { UserEraser } from '../privacy/user-eraser.js';
import { SqlRepository } from '../repositories/sql-repository.js';
import { Store } from '../tables/store.js';
import { usersTable } from './identity-tables.js';

@Injectable()
@Implements(UserRepository)
export class SqlUserRepository extends SqlRepository<UserState, User> {
  constructor(
    store: Store,
    private readonly eraser: UserEraser,
  ) {
    super(store, usersTable, User);
  }

  findByEmail(email: Email): Promise<User | null> {
    return this.findWhere([sql`email = ${email.value}`]);
  }

  override remove(user: User): void {
    usersTable.assertWithin(this.store.scope, { id: user.id });
    this.store.session.stage(this.eraser.erase, user.snapshot());
  }
}
