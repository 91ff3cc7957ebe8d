import { Injectable } from '@nestjs/common';
import { Implements } from '#application/wiring/implements';
import { Reminder, type ReminderState } from '#domain/reminders/reminder';
import { ReminderRepository } from '#domain/reminders/reminder-repository';
import { SqlRepository } from '../repositories/sql-repository.js';
import { Store } from '../tables/store.js';
import { remindersTable } from './reminders-table.js';

@Injectable()
@Implements(ReminderRepository)
export class SqlReminderRepository extends SqlRepository<ReminderState, Reminder> {
  constructor(store: Store) {
    super(store, remindersTable, Reminder);
  }
}
