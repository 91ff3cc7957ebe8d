import { aUser } from '#test/fakers/entities';
import { aVerifiedUser, someClaims } from '#test/fakers/identity';
import { Name } from '../text/name.js';
import { Email } from './email.js';
import { ProviderProfile } from './provider-profile.js';
import { User, UserRegistered } from './user.js';

const profile = (claims) => ProviderProfile.from(someClaims(claims));

describe('User', () => {
  it('starts unverified, with reminders on, and says that it has registered', () => {
    const user = User.register('kim', Email.parse('kim@example.org'), Name.parse('Kim'), 'hash');

    expect(user.snapshot()).toMatchObject({
      emailVerified: false,
      reminders: true,
      passwordHash: 'hash',
    });
    expect(user.pullEvents()).toEqual([UserRegistered({ userId: 'kim' })]);
  });

  it.each([true, false])(
    "has no password, and takes a provider's emailVerified of %s",
    (emailVerified) => {
      const user = User.registerThroughProvider('robin', profile({ emailVerified }));

      expect(user.snapshot()).toMatchObject({ name: 'Robin', emailVerified, passwordHash: null });
      expect(user.pullEvents()).toEqual([UserRegistered({ userId: 'robin' })]);
    },
  );

  it('changes only the details that are named, and checks them', () => {
    const user = aUser({ name: 'Kim' });

    user.change({ reminders: false, emailVerified: true } as object);

    expect(user.snapshot()).toMatchObject({ name: 'Kim', reminders: false, emailVerified: false });
    expect(() => user.change({ name: '  ' })).toThrow('name must not be blank');
  });

  it.each([
    ['changePassword', false],
    ['resetPassword', true],
  ])('moves to a new password version on %s, with emailVerified %s', (method, emailVerified) => {
    const user = aUser();

    user[method]('new hash');

    expect(user.snapshot()).toMatchObject({
      passwordHash: 'new hash',
      passwordVersion: 2,
      emailVerified,
    });
  });

  it("is a provider's person only when both have verified the same email", () => {
    const [verified, unverified] = [aVerifiedUser(), aUser()];
    const { email } = verified;

    expect(verified.isSamePersonAs(profile({ email }))).toBe(true);
    expect(verified.isSamePersonAs(profile({ email, emailVerified: false }))).toBe(false);
    expect(verified.isSamePersonAs(profile({ email: unverified.email }))).toBe(false);
    expect(unverified.isSamePersonAs(profile({ email: unverified.email }))).toBe(false);
  });
});
