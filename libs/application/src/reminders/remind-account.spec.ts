import { anything, capture, instance, verify, when } from 'ts-mockito';
import { success } from '#domain/kernel/result';
import { aMedicationSource, anAppointment } from '#test/fakers/care-entities';
import { agendaReadModel } from '#test/support/agenda-handlers';
import { fixedClock, mockPort } from '#test/support/mocks';
import { RemindAccountHandler } from './remind-account.js';

const KIM = { userId: 'kim', email: 'kim@example.org', name: 'Kim', accountName: 'Home' };
const medications = [aMedicationSource({ times: ['20:00'] })];

async function remind(sources, { members = [KIM], timeZone = 'UTC' } = {}) {
  const ports = Array.from({ length: 4 }, () => mockPort());
  const [recipients, reminders, mail, unitOfWork] = ports;
  when(recipients.membersWaiting(anything())).thenResolve(members);
  const handler = new RemindAccountHandler(
    agendaReadModel(sources),
    ...ports.map((port) => instance(port)),
    fixedClock(),
  );
  return {
    result: await handler.execute({ accountId: 'home', timeZone }),
    reminders,
    mail,
    unitOfWork,
  };
}

describe('RemindAccountHandler', () => {
  it('saves the mail together with the mark that it was sent', async () => {
    const appointments = [anAppointment({ date: '2026-03-20' })];

    const { result, reminders, mail, unitOfWork } = await remind({ medications, appointments });

    const [{ to, userId, subject, lines }] = capture(mail.add).last();
    expect([result, to, userId]).toEqual([success(1), KIM.email, 'kim']);
    expect(subject).toBe('Care reminder for Home: 1 overdue, 2 coming up');
    expect(lines.slice(2, 8)).toEqual([
      'Overdue',
      '- 2026-03-13 20:00  Mabel: Tablets (5 mg)',
      '',
      'Coming up',
      '- 2026-03-14 20:00  Mabel: Tablets (5 mg)',
      '- 2026-03-20  Mabel: Check-up (visit)',
    ]);
    expect(capture(reminders.add).last()[0].snapshot()).toMatchObject({
      accountId: 'home',
      userId: 'kim',
      date: '2026-03-14',
    });
    verify(unitOfWork.saveChanges()).once();
    verify(unitOfWork.saveChanges()).calledAfter(mail.add(anything()));
  });

  it('cuts a long list short, and says so', async () => {
    const appointments = Array(53).fill(anAppointment({ date: '2026-03-01' }));

    const [{ lines }] = capture((await remind({ appointments })).mail.add).last();

    expect(lines).toContain('and 3 more');
    expect(lines).not.toContain('Coming up');
  });

  it.each([
    [
      'there is nothing to say',
      { appointments: [anAppointment({ date: '2026-03-14', completed: true })] },
      {},
    ],
    ['nobody is waiting', { medications }, { members: [] }],
    ['it is not morning', { medications }, { timeZone: 'Asia/Tokyo' }],
  ])('sends nothing when %s', async (_name, sources, options) => {
    const { result, mail } = await remind(sources, options);

    expect(result).toEqual(success(0));
    verify(mail.add(anything())).never();
  });
});
