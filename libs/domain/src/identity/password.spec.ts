import { Password } from './password.js';

describe('Password', () => {
  it.each(['12345678', ' spaces ', 'x'.repeat(128), '🐈'.repeat(128)])(
    'keeps %j as typed',
    (raw) => {
      expect(Password.parse(raw).value).toBe(raw);
    },
  );

  it.each(['1234567', '🐈'.repeat(7), 'x'.repeat(129)])('refuses %j, naming the field', (raw) => {
    expect(() => Password.parse(raw, 'newPassword')).toThrow('newPassword must have 8 to 128');
  });
});
