import { Injectable } from '@nestjs/common';
import { ReminderReadModel, type Recipient } from '#application/reminders/reminder-read-model';
import { Implements } from '#application/wiring/implements';
import { DAYS_THAT_SETTLE } from '#domain/agenda/open-doses';
import { DAYS_AHEAD } from '#domain/reminders/digest';
import type { CalendarDate } from '#domain/time/calendar-date';
import { accountsTable, membersTable } from '../accounts/account-tables.js';
import { anyOf, sql, type Sql } from '../database/sql.js';
import { medicationsTable } from '../medications/medications-table.js';
import { Store } from '../tables/store.js';
import type { Table } from '../tables/table.js';
import { IS_SUPERSEDED, vaccinationsTable } from '../vaccinations/vaccinations-table.js';
import { visitsTable } from '../visits/visits-table.js';

const BATCH_SIZE = 100;
const USERS = sql`JOIN users ON users.id = members.userId`;

function isWaiting(date: CalendarDate): Sql {
  return sql`users.reminders = 1 AND NOT EXISTS (
    SELECT 1 FROM reminders WHERE reminders.accountId = members.accountId
      AND reminders.userId = members.userId AND reminders.date = ${date.value})`;
}

function has(table: Table, condition: Sql): Sql {
  return sql`EXISTS (
    SELECT 1 FROM ${table.sql} JOIN animals ON animals.id = ${table.at('animalId')}
    WHERE ${table.at('accountId')} = accounts.id AND animals.status = 'living' AND ${condition})`;
}

/** A sieve, so that most accounts cost no statement of their own. The digest has the last word. */
function mayHaveNews(date: CalendarDate): Sql {
  const horizon = date.plus(DAYS_AHEAD, 'day').value;
  const settled = date.plus(-DAYS_THAT_SETTLE, 'day').value;
  return anyOf([
    has(medicationsTable, sql`asNeeded = 0 AND (lastDay IS NULL OR lastDay >= ${settled})`),
    has(vaccinationsTable, sql`nextDueOn <= ${horizon} AND NOT ${IS_SUPERSEDED}`),
    has(visitsTable, sql`completed = 0 AND visits.date <= ${horizon}`),
  ]);
}

@Injectable()
@Implements(ReminderReadModel)
export class SqlReminderReadModel implements ReminderReadModel {
  constructor(private readonly store: Store) {}

  async timeZones(): Promise<string[]> {
    const rows = await this.store.select<{ timeZone: string }>(accountsTable, {
      columns: sql`DISTINCT timeZone`,
    });
    return rows.map(({ timeZone }) => timeZone);
  }

  async accountsWaiting(timeZone: string, date: CalendarDate, afterId: string): Promise<string[]> {
    const rows = await this.store.select<{ id: string }>(accountsTable, {
      columns: sql`accounts.id`,
      where: [
        sql`accounts.timeZone = ${timeZone} AND accounts.id > ${afterId}`,
        sql`EXISTS (SELECT 1 FROM members ${USERS} WHERE members.accountId = accounts.id AND ${isWaiting(date)})`,
        mayHaveNews(date),
      ],
      orderBy: sql`accounts.id`,
      limit: BATCH_SIZE,
    });
    return rows.map(({ id }) => id);
  }

  membersWaiting(date: CalendarDate): Promise<Recipient[]> {
    return this.store.select<Recipient>(membersTable, {
      columns: sql`members.userId, users.email, users.name, accounts.name AS accountName`,
      joins: sql`${USERS} JOIN accounts ON accounts.id = members.accountId`,
      where: [isWaiting(date)],
      orderBy: sql`members.userId`,
    });
  }
}
