import { Account, AccountOpened } from './account.js';

it('opens as a personal account in UTC, with its founder as owner, and says so', () => {
  const account = Account.open('home', 'kim', { name: 'Hillside' });

  expect(account.snapshot()).toMatchObject({ kind: 'personal', timeZone: 'UTC' });
  expect([account.roleOf('kim'), account.roleOf('sam')]).toEqual(['owner', null]);
  expect(account.pullEvents()).toEqual([AccountOpened({ accountId: 'home' })]);
});
