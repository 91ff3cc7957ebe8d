import { anything, capture, instance, verify, when } from 'ts-mockito';
import { IdentityErrors } from '#domain/identity/identity-errors';
import type { SignInRepository } from '#domain/identity/sign-in-repository';
import type { UnitOfWork } from '#domain/kernel/unit-of-work';
import { aUser } from '#test/fakers/entities';
import { after, refusal, WEEK_MS } from '#test/fakers/identity';
import { fixedClock, mockPort } from '#test/support/mocks';
import { SignIns } from './sign-ins.js';
import type { TokenPairs } from './token-pairs.js';
import type { UserReadModel } from './user-read-model.js';

const PAIR = { accessToken: 'access', refreshToken: 'refresh', expiresIn: 900 };

function setUp() {
  const user = aUser();
  const repository = mockPort<SignInRepository>();
  const tokens = mockPort<TokenPairs>();
  const users = mockPort<UserReadModel>();
  const unitOfWork = mockPort<UnitOfWork>();
  when(tokens.issue(anything())).thenResolve(PAIR);
  when(users.get(user.id)).thenResolve({ id: user.id } as never);

  const signIns = new SignIns(
    instance(repository),
    instance(tokens),
    instance(users),
    instance(unitOfWork),
    fixedClock(),
  );
  return { user, repository, tokens, users, unitOfWork, signIns };
}

describe('SignIns', () => {
  it('saves a sign-in with its tokens, and then reads the user, who may be new', async () => {
    const { user, repository, tokens, users, unitOfWork, signIns } = setUp();

    expect(await signIns.start(user)).toEqual({ ...PAIR, user: { id: user.id } });
    const [signIn] = capture(repository.add).last();
    expect(signIn.snapshot()).toMatchObject({ userId: user.id, expiresAt: after(WEEK_MS) });
    verify(unitOfWork.saveChanges()).calledAfter(tokens.issue(signIn));
    verify(users.get(user.id)).calledAfter(unitOfWork.saveChanges());
  });

  it('refuses a user who has gone meanwhile', async () => {
    await expect(setUp().signIns.start(aUser())).rejects.toEqual(
      refusal(IdentityErrors.wrongCredentials),
    );
  });
});
