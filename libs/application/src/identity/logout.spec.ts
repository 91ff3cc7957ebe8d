import { instance, verify, when } from 'ts-mockito';
import type { SignInRepository } from '#domain/identity/sign-in-repository';
import { success } from '#domain/kernel/result';
import type { UnitOfWork } from '#domain/kernel/unit-of-work';
import { aSignIn } from '#test/fakers/identity';
import { mockPort } from '#test/support/mocks';
import { requestOf } from '../mediator/request.js';
import { LogoutCommand, LogoutHandler } from './logout.js';
import type { TokenPairs } from './token-pairs.js';

function setUp() {
  const { signIn, token } = aSignIn();
  const tokens = mockPort<TokenPairs>();
  const signIns = mockPort<SignInRepository>();
  const unitOfWork = mockPort<UnitOfWork>();
  when(tokens.findRefreshToken('known')).thenResolve(token);
  when(signIns.find(signIn.id)).thenResolve(signIn);

  const handler = new LogoutHandler(instance(tokens), instance(signIns), instance(unitOfWork));
  const logout = (refreshToken) => handler.execute(requestOf(LogoutCommand, { refreshToken }));
  return { signIn, signIns, unitOfWork, logout };
}

describe('LogoutHandler', () => {
  it("revokes the token's sign-in", async () => {
    const { signIn, signIns, unitOfWork, logout } = setUp();

    expect(await logout('known')).toEqual(success());
    expect(signIn.snapshot().revoked).toBe(true);
    verify(unitOfWork.saveChanges()).calledAfter(signIns.update(signIn));
  });

  it('succeeds for an unknown token, and saves nothing', async () => {
    const { unitOfWork, logout } = setUp();

    expect(await logout('made up')).toEqual(success());
    verify(unitOfWork.saveChanges()).never();
  });
});
