import { anything, instance, verify, when } from 'ts-mockito';
import type { AccountRepository } from '#domain/accounts/account-repository';
import { ExternalIdentity } from '#domain/identity/external-identity';
import type { ExternalIdentityRepository } from '#domain/identity/external-identity-repository';
import { IdentityErrors, IdTokenErrors } from '#domain/identity/identity-errors';
import type { UserRepository } from '#domain/identity/user-repository';
import { failure, success } from '#domain/kernel/result';
import type { UnitOfWork } from '#domain/kernel/unit-of-work';
import { PrivacyErrors } from '#domain/privacy/privacy-errors';
import { anAccount, anId, aUser } from '#test/fakers/entities';
import { refusal, someClaims } from '#test/fakers/identity';
import { fixedClock, mockPort } from '#test/support/mocks';
import type { RequestContext } from '../context/request-context.js';
import type { IdTokens } from '../identity/id-tokens.js';
import type { PasswordHasher } from '../identity/password-hasher.js';
import { requestOf } from '../mediator/request.js';
import { EraseMeCommand, EraseMeHandler } from './erase-me.js';
import type { PersonalDataReadModel } from './personal-data-read-model.js';
import { Reauthentication } from './reauthentication.js';

function reauthenticationOf(user) {
  const [hasher, idTokens] = [mockPort<PasswordHasher>(), mockPort<IdTokens>()];
  const identities = mockPort<ExternalIdentityRepository>();
  const claims = someClaims();
  when(hasher.matches('right', user.passwordHash)).thenResolve(true);
  when(idTokens.verify('fresh')).thenResolve(success(claims));
  when(idTokens.verify('foreign')).thenResolve(success(someClaims()));
  when(idTokens.verify('forged')).thenResolve(failure(IdTokenErrors.invalid));
  when(identities.findBySubject(claims.issuer, claims.subject)).thenResolve(
    ExternalIdentity.found(anId(), user, claims),
  );
  return new Reauthentication(
    instance(hasher),
    instance(idTokens),
    instance(identities),
    fixedClock(),
  );
}

function setUp(callerId?) {
  const user = aUser();
  const [own, joined] = [anAccount({ ownerId: user.id }), anAccount()];
  joined.admit(user.id, 'editor');
  const [users, accounts] = [mockPort<UserRepository>(), mockPort<AccountRepository>()];
  const [unitOfWork, context] = [mockPort<UnitOfWork>(), mockPort<RequestContext>()];
  const personalData = mockPort<PersonalDataReadModel>();
  const ties = [own.id, joined.id, anId()].map((accountId) => ({ scope: { accountId } }));
  when(context.userId()).thenReturn(callerId ?? user.id);
  when(context.runWithin(anything(), anything())).thenCall((_, work) => work());
  when(users.find(user.id)).thenResolve(user);
  when(personalData.ties()).thenResolve(ties as never);
  for (const account of [own, joined]) when(accounts.find(account.id)).thenResolve(account);

  const handler = new EraseMeHandler(
    instance(users),
    instance(accounts),
    instance(personalData),
    reauthenticationOf(user),
    instance(unitOfWork),
    instance(context),
  );
  const erase = (proof) => handler.execute(requestOf(EraseMeCommand, proof));
  return { user, own, joined, users, accounts, unitOfWork, erase };
}

describe('EraseMeHandler', () => {
  it.each([{ password: 'right' }, { idToken: 'fresh' }])(
    "erases the user's own account, leaves the other, and then erases the user, given %j",
    async (proof) => {
      const { user, own, joined, users, accounts, unitOfWork, erase } = setUp();

      expect(await erase(proof)).toEqual(success());
      expect(joined.members).toHaveLength(1);
      verify(accounts.remove(anything())).once();
      verify(users.remove(user)).calledAfter(accounts.remove(own));
      verify(users.remove(user)).calledAfter(accounts.update(joined));
      verify(unitOfWork.saveChanges()).calledAfter(users.remove(user));
    },
  );

  it.each([
    [{ password: 'wrong' }, IdentityErrors.wrongPassword],
    [{ idToken: 'forged' }, IdTokenErrors.invalid],
    [{ idToken: 'foreign' }, PrivacyErrors.idTokenForeign],
    [{}, PrivacyErrors.oneProof],
    [{ password: 'right', idToken: 'fresh' }, PrivacyErrors.oneProof],
  ])('refuses %j', async (proof, problem) => {
    const { unitOfWork, erase } = setUp();

    await expect(erase(proof)).rejects.toEqual(refusal(problem));
    verify(unitOfWork.saveChanges()).never();
  });

  it('refuses a user who has gone', async () => {
    expect(await setUp(anId()).erase({})).toEqual(failure(IdentityErrors.tokenInvalid));
  });
});
