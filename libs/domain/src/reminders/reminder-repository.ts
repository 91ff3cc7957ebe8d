import { Repository } from '../kernel/repository.js';
import type { Reminder } from './reminder.js';

export abstract class ReminderRepository extends Repository<Reminder> {}
