import { anything, instance, when } from 'ts-mockito';
import { fixedClock, mockPort } from '#test/support/mocks';
import { FindAccountsToRemindHandler } from './find-accounts-to-remind.js';

describe('FindAccountsToRemindHandler', () => {
  it('goes through the zones in which it is morning, batch by batch', async () => {
    const reminders = mockPort();
    const accounts = { UTC: ['a'], 'Asia/Tokyo': ['b'], 'Europe/Paris': ['c', 'd'] };
    when(reminders.timeZones()).thenResolve(Object.keys(accounts));
    when(reminders.accountsWaiting(anything(), anything(), anything())).thenCall(
      (zone, _date, afterId) => accounts[zone].filter((id) => id > afterId).slice(0, 1),
    );
    const handler = new FindAccountsToRemindHandler(instance(reminders), fixedClock());

    const found = [];
    for (let batch = 0; batch < 4; batch++)
      found.push(...(await handler.execute({ after: found.at(-1) })).value);

    expect(found.map(({ accountId }) => accountId)).toEqual(['c', 'd', 'a']);
  });
});
