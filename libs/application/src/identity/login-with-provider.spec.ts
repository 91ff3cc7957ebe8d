import { anything, capture, deepEqual, instance, verify, when } from 'ts-mockito';
import type { AccountRepository } from '#domain/accounts/account-repository';
import { Email } from '#domain/identity/email';
import { ExternalIdentity } from '#domain/identity/external-identity';
import type { ExternalIdentityRepository } from '#domain/identity/external-identity-repository';
import { IdentityErrors, IdTokenErrors } from '#domain/identity/identity-errors';
import type { UserRepository } from '#domain/identity/user-repository';
import { DomainError } from '#domain/kernel/problem';
import { failure, success } from '#domain/kernel/result';
import { StorageErrors } from '#domain/kernel/storage-errors';
import { anId, aUser } from '#test/fakers/entities';
import { aVerifiedUser, refusal, someClaims } from '#test/fakers/identity';
import { mockPort } from '#test/support/mocks';
import { requestOf } from '../mediator/request.js';
import { WriteConflict } from '../transactions/transaction-errors.js';
import type { IdTokens } from './id-tokens.js';
import { LoginWithProviderCommand, LoginWithProviderHandler } from './login-with-provider.js';
import type { SignIns } from './sign-ins.js';

function setUp(existing = aVerifiedUser(), claims = someClaims({ email: existing.email })) {
  const idTokens = mockPort<IdTokens>();
  const identities = mockPort<ExternalIdentityRepository>();
  const users = mockPort<UserRepository>();
  const accounts = mockPort<AccountRepository>();
  const signIns = mockPort<SignIns>();
  when(idTokens.verify('good')).thenResolve(success(claims));
  when(idTokens.verify('old')).thenResolve(failure(IdTokenErrors.expired));
  when(users.nextId()).thenReturn('new-id');
  when(users.find(existing.id)).thenResolve(existing);
  when(users.findByEmail(deepEqual(Email.parse(existing.email)))).thenResolve(existing);
  when(signIns.start(anything())).thenCall(({ id }) => Promise.resolve({ user: { id } }));

  const handler = new LoginWithProviderHandler(
    instance(idTokens),
    instance(identities),
    instance(users),
    instance(accounts),
    instance(signIns),
  );
  const login = (idToken = 'good') =>
    handler.execute(requestOf(LoginWithProviderCommand, { idToken, timeZone: 'Asia/Tokyo' }));
  const whenLookedUp = () => when(identities.findBySubject(claims.issuer, claims.subject));
  return { existing, claims, identities, users, accounts, signIns, whenLookedUp, login };
}

const signedInAs = (id) => success({ user: { id } });

describe('LoginWithProviderHandler', () => {
  it('makes a user with a personal account on the first sign-in', async () => {
    const { claims, identities, users, accounts, login } = setUp(aUser(), someClaims());

    expect(await login()).toEqual(signedInAs('new-id'));
    expect(capture(users.add).last()[0].email).toBe(claims.email);
    expect(capture(accounts.add).last()[0].snapshot()).toMatchObject({
      kind: 'personal',
      timeZone: 'Asia/Tokyo',
      members: [{ userId: 'new-id', role: 'owner' }],
    });
    expect(capture(identities.add).last()[0].snapshot()).toMatchObject({
      userId: 'new-id',
      issuer: claims.issuer,
      subject: claims.subject,
    });
  });

  it('knows an identity by issuer and subject, whatever its email is now', async () => {
    const { existing, claims, identities, whenLookedUp, login } = setUp(aUser(), someClaims());
    whenLookedUp().thenResolve(ExternalIdentity.found(anId(), existing, claims));

    expect(await login()).toEqual(signedInAs(existing.id));
    verify(identities.add(anything())).never();
  });

  it("refuses an identity with an unverified email, once the mailbox's owner has a password", async () => {
    const { existing, claims, whenLookedUp, login } = setUp(
      aVerifiedUser(),
      someClaims({ emailVerified: false }),
    );
    whenLookedUp().thenResolve(ExternalIdentity.found(anId(), existing, claims));

    await expect(login()).rejects.toEqual(refusal(IdTokenErrors.emailUnverified));
  });

  it('joins a verified user', async () => {
    const { existing, identities, users, login } = setUp();

    expect(await login()).toEqual(signedInAs(existing.id));
    expect(capture(identities.add).last()[0].userId).toBe(existing.id);
    verify(users.add(anything())).never();
  });

  it('never takes over an unverified user', async () => {
    const { signIns, login } = setUp(aUser());

    await expect(login()).rejects.toEqual(refusal(IdTokenErrors.emailUnverified));
    verify(signIns.start(anything())).never();
  });

  it('finds the user whom a twin has made between its two look-ups', async () => {
    const { existing, claims, whenLookedUp, login } = setUp(aUser());
    whenLookedUp().thenResolve(null, ExternalIdentity.found(anId(), existing, claims));

    expect(await login()).toEqual(signedInAs(existing.id));
  });

  it.each([
    [IdentityErrors.emailTaken, WriteConflict],
    [StorageErrors.unavailable, DomainError],
  ])('starts over only when a twin has taken the email (%#)', async (problem, thrown) => {
    const { signIns, login } = setUp(aUser(), someClaims());
    when(signIns.start(anything())).thenReject(new DomainError(problem));

    await expect(login()).rejects.toBeInstanceOf(thrown);
  });

  it('passes on why a token was refused', async () => {
    expect(await setUp().login('old')).toEqual(failure(IdTokenErrors.expired));
  });
});
