import { anything, deepEqual, instance, verify, when } from 'ts-mockito';
import { RefreshTokenErrors } from '#domain/identity/identity-errors';
import type { SignInRepository } from '#domain/identity/sign-in-repository';
import type { UserRepository } from '#domain/identity/user-repository';
import { failure, success } from '#domain/kernel/result';
import type { UnitOfWork } from '#domain/kernel/unit-of-work';
import { NOW } from '#test/fakers/entities';
import { after, aSignIn, WEEK_MS } from '#test/fakers/identity';
import { fixedClock, mockPort } from '#test/support/mocks';
import { requestOf } from '../mediator/request.js';
import { RefreshCommand, RefreshHandler } from './refresh.js';
import type { TokenPairs } from './token-pairs.js';

const PAIR = { accessToken: 'access', refreshToken: 'next', expiresIn: 900 };

function setUp(now = NOW) {
  const { user, signIn, token } = aSignIn();
  const tokens = mockPort<TokenPairs>();
  const signIns = mockPort<SignInRepository>();
  const users = mockPort<UserRepository>();
  const unitOfWork = mockPort<UnitOfWork>();
  when(tokens.findRefreshToken('first')).thenResolve(token);
  when(tokens.issue(signIn)).thenResolve(PAIR);
  when(signIns.find(signIn.id)).thenResolve(signIn);
  when(users.find(user.id)).thenResolve(user);

  const handler = new RefreshHandler(
    instance(tokens),
    instance(signIns),
    instance(users),
    instance(unitOfWork),
    fixedClock(now),
  );
  const refresh = (refreshToken) => handler.execute(requestOf(RefreshCommand, { refreshToken }));
  return { signIn, tokens, signIns, unitOfWork, refresh };
}

describe('RefreshHandler', () => {
  it('saves the renewed sign-in with its new token', async () => {
    const { signIn, tokens, signIns, unitOfWork, refresh } = setUp();

    expect(await refresh('first')).toEqual(success(PAIR));
    verify(unitOfWork.saveChanges()).calledAfter(signIns.update(signIn));
    verify(unitOfWork.saveChanges()).calledAfter(tokens.issue(signIn));
  });

  it('commits the revocation that a reuse causes, although it fails', async () => {
    const { signIn, tokens, signIns, unitOfWork, refresh } = setUp();
    await refresh('first');

    expect(await refresh('first')).toEqual(failure(RefreshTokenErrors.used));
    expect(signIn.snapshot().revoked).toBe(true);
    verify(unitOfWork.saveChanges(deepEqual({ evenOnFailure: true }))).calledAfter(
      signIns.update(signIn),
    );
    verify(tokens.issue(signIn)).once();
  });

  it.each([
    ['made up', NOW, RefreshTokenErrors.unknown],
    ['first', after(WEEK_MS), RefreshTokenErrors.expired],
  ])('issues nothing for the token "%s" at %s', async (presented, now, problem) => {
    const { tokens, refresh } = setUp(now);

    expect(await refresh(presented)).toEqual(failure(problem));
    verify(tokens.issue(anything())).never();
  });
});
