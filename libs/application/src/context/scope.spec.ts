import { accountOf, destinationOf } from './scope.js';

const ACCOUNT = { kind: 'account', accountId: 'home', timeZone: 'UTC', role: 'owner' } as const;
const ANIMAL = { ...ACCOUNT, kind: 'animal', animalId: 'mabel' } as const;

it('has an account only for an account or an animal', () => {
  expect([accountOf(ACCOUNT), accountOf(ANIMAL)]).toEqual([ACCOUNT, ANIMAL]);
  expect(() => accountOf({ kind: 'system' })).toThrow('needs an account');
});

it('has a destination only for an animal that is being transferred', () => {
  expect(destinationOf({ ...ANIMAL, destination: ACCOUNT })).toBe(ACCOUNT);
  expect(() => destinationOf(ANIMAL)).toThrow('needs a second account');
});
