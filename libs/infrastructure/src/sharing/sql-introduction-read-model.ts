import { Injectable } from '@nestjs/common';
import {
  IntroductionReadModel,
  type Introduction,
} from '#application/sharing/introduction-read-model';
import { Implements } from '#application/wiring/implements';
import { animalsTable } from '../animals/animals-table.js';
import { sql } from '../database/sql.js';
import { Store } from '../tables/store.js';

@Injectable()
@Implements(IntroductionReadModel)
export class SqlIntroductionReadModel implements IntroductionReadModel {
  constructor(private readonly store: Store) {}

  async by(userId: string): Promise<Introduction | null> {
    const [introduction] = await this.store.select<Introduction>(animalsTable, {
      columns: sql`users.name AS senderName, accounts.timeZone,
                   COALESCE(animals.name, animals.reference) AS animalName`,
      joins: sql`JOIN accounts ON accounts.id = animals.accountId JOIN users ON users.id = ${userId}`,
    });
    return introduction ?? null;
  }
}
