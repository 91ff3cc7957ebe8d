import { success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { digestOf, digestRange } from '#domain/reminders/digest';
import { morningIn, Reminder } from '#domain/reminders/reminder';
import { ReminderRepository } from '#domain/reminders/reminder-repository';
import { Allowed } from '../access/policy.js';
import { AgendaReadModel } from '../agenda/agenda-read-model.js';
import { Clock } from '../context/clock.js';
import { MailQueue } from '../mail/mail-queue.js';
import { CommandHandler } from '../mediator/handler.js';
import { CommandWith } from '../mediator/request.js';
import { digestMail } from './digest-mail.js';
import { AccountInZone } from './find-accounts-to-remind.js';
import { systemInAccount } from './reminder-policy.js';
import { ReminderReadModel } from './reminder-read-model.js';

/** Answers with the number of mails that it queued. */
@Allowed(systemInAccount)
export class RemindAccountCommand extends CommandWith(AccountInZone)<number> {}

@CommandHandler(RemindAccountCommand)
export class RemindAccountHandler {
  constructor(
    private readonly agenda: AgendaReadModel,
    private readonly recipients: ReminderReadModel,
    private readonly reminders: ReminderRepository,
    private readonly mail: MailQueue,
    private readonly unitOfWork: UnitOfWork,
    private readonly clock: Clock,
  ) {}

  async execute({ accountId, timeZone }: RemindAccountCommand): Promise<Result<number>> {
    const now = this.clock.now();
    const today = morningIn(timeZone, now);
    const members = today ? await this.recipients.membersWaiting(today) : [];
    if (!today || members.length === 0) return success(0);

    const range = digestRange(now, today);
    const medications = await this.agenda.medications(range);
    const appointments = await this.agenda.appointments(range);
    const digest = digestOf({ medications, appointments }, range);
    if (!digest) return success(0);

    // Mark and mail commit together. An instance that loses the race runs again, and finds nobody.
    for (const member of members) {
      this.reminders.add(Reminder.sent(this.reminders.nextId(), accountId, member.userId, today));
      this.mail.add(digestMail(member, digest));
    }
    await this.unitOfWork.saveChanges();
    return success(members.length);
  }
}
