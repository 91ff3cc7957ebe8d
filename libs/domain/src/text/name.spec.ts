import { refusedFields } from '#test/support/rules';
import { Name } from './name.js';

describe('Name', () => {
  it.each(['Zoë 🐈', '🐈'.repeat(100), 'O\'Malley "Tom" <b>'])('keeps %s, trimmed', (name) => {
    expect(Name.parse(` ${name}\n`).value).toBe(name);
  });

  it.each(['', '   ', 'x'.repeat(101), '🐈'.repeat(101), 'a\0b', 'half \ud83d'])(
    'refuses %j',
    (name) => {
      expect(refusedFields(() => Name.parse(name, 'breed'))).toEqual(['breed']);
    },
  );
});
