import { givenPassword, newPassword, token } from './identity-kinds.js';

it('lets the longest new password be given again', () => {
  const longest = '🐈'.repeat(128);

  expect([newPassword.check(longest), givenPassword.check(longest)]).toEqual([
    undefined,
    undefined,
  ]);
});

it('marks passwords and tokens as secret', () => {
  expect([newPassword, givenPassword, token].map(({ schema }) => schema.secret)).toEqual([
    true,
    true,
    true,
  ]);
});
