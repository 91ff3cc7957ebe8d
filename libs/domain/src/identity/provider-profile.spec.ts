import { refusal, someClaims } from '#test/fakers/identity';
import { IdTokenErrors } from './identity-errors.js';
import { ProviderProfile } from './provider-profile.js';

describe('ProviderProfile', () => {
  it.each([
    [' Robin ', 'Robin'],
    [null, 'robin.lee'],
    ['  ', 'robin.lee'],
    ['Ro\0bin\ud83d', 'Robin\ufffd'],
    ['🐈'.repeat(101), '🐈'.repeat(100)],
  ])('makes a usable name of %j', (name, expected) => {
    const profile = ProviderProfile.from(someClaims({ name, email: 'Robin.Lee@Example.org' }));

    expect(profile.name.value).toBe(expected);
  });

  it.each([null, 'robin'])('refuses an email of %j', (email) => {
    expect(() => ProviderProfile.from(someClaims({ email }))).toThrow(
      refusal(IdTokenErrors.emailMissing),
    );
  });
});
