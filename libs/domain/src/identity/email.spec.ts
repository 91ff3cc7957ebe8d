import { refusal } from '#test/fakers/identity';
import { invalid } from '../kernel/problem.js';
import { Email } from './email.js';

describe('Email', () => {
  it.each([
    [' Kim@Example.ORG ', 'kim@example.org'],
    ["o'malley+cats@mail.example.org", "o'malley+cats@mail.example.org"],
    ['Zoe\u0308@example.org', 'zo\u00eb@example.org'],
  ])('reads %j as %j', (raw, value) => {
    expect(Email.parse(raw).value).toBe(value);
  });

  it.each([
    '',
    'kim',
    'kim@example',
    'a@b@example.org',
    'a b@example.org',
    'a,b@example.org',
    '<kim>@example.org',
    'kim@example.org\r\nBcc: lee@example.org',
  ])('refuses %j, naming the field', (raw) => {
    expect(() => Email.parse(raw, 'to')).toThrow(
      refusal(invalid('to', 'must be an email address')),
    );
  });

  it('has at most 254 characters', () => {
    const longest = '@example.org'.padStart(254, 'a');

    expect(Email.parse(longest).value).toBe(longest);
    expect(() => Email.parse(`a${longest}`)).toThrow('email must be an email address');
  });
});
