import { once } from 'node:events';
import { createServer } from 'node:http';
import { OAuth2Issuer } from 'oauth2-mock-server';
import { fakeEmail } from '../fakers/input.js';
import { ok } from '../support/client.js';
import { mailTo } from '../support/mail.js';
import { anonymous, signUp } from '../support/people.js';
import { CLIENT_ID, idTokenFrom, startProvider } from '../support/provider.js';
import { startService } from '../support/service.js';
import { createStorage } from '../support/storage.js';

let main, other, flaky, silent, storage, service, api;

const refused = (status, code) => ({ status, body: { code } });
const UNVERIFIED = refused(409, 'oidc.email_unverified');
const UNAVAILABLE = refused(503, 'oidc.provider_unavailable');
const urlOf = (server) => `http://127.0.0.1:${server.address().port}`;

async function login(claims = {}, { issuer } = main, kid = undefined) {
  return api.loginWithProvider({ idToken: await idTokenFrom(issuer, claims, kid) });
}

async function verifiedUser() {
  const user = await signUp({}, service);
  await ok(api.verifyEmail({ token: (await mailTo(user.email, /Verify/, { service })).token }));
  return user;
}

async function setPassword(email, password) {
  await ok(api.forgotPassword({ email }));
  const { token } = await mailTo(email, /Reset/, { service });
  await ok(api.resetPassword({ token, password }));
}

beforeAll(async () => {
  [main, other, flaky] = await Promise.all([startProvider(), startProvider(), startProvider()]);
  silent = createServer().listen(0, '127.0.0.1');
  await once(silent, 'listening');
  storage = await createStorage();
  service = await startService({
    ...storage.env,
    OIDC_PROVIDERS: [main, other, flaky, silent]
      .map((one) => `${urlOf(one)} ${CLIENT_ID} ios`)
      .join(),
    OIDC_TIMEOUT_MS: '2000',
  });
  api = anonymous(service);
});

afterAll(async () => {
  await service?.stop();
  silent.close();
  await Promise.all([main, other, flaky].filter((one) => one.listening).map((one) => one.stop()));
  await storage.remove();
});

describe('a good token', () => {
  it('makes a user with a personal account, and finds them again by issuer and subject', async () => {
    const first = await ok(login({ sub: 'robin' }));

    const again = await ok(login({ sub: 'robin', email: undefined, aud: 'ios' }));
    const namesake = await ok(login({ sub: 'robin' }, other));

    expect(first.user).toMatchObject({
      name: 'Robin',
      emailVerified: true,
      accounts: [{ kind: 'personal', role: 'owner' }],
    });
    expect(again.user).toEqual(first.user);
    expect(namesake.user.id).not.toBe(first.user.id);
    await ok(api.refresh({ refreshToken: first.refreshToken }));
  });

  it.each([true, false])(
    'makes one user of five first sign-ins at once (verified: %s)',
    async (email_verified) => {
      const idToken = await idTokenFrom(main.issuer, { email_verified });

      const answers = await Promise.all(
        [1, 2, 3, 4, 5].map(() => ok(api.loginWithProvider({ idToken }))),
      );

      expect(new Set(answers.map(({ user }) => user.id)).size).toBe(1);
    },
  );

  it('joins a user only when both sides have verified the email', async () => {
    const [kim, lee] = [await verifiedUser(), await signUp({}, service)];

    expect(await login({ email: lee.email })).toMatchObject(UNVERIFIED);
    for (const email_verified of [false, 'false', undefined]) {
      expect(await login({ email: kim.email, email_verified })).toMatchObject(UNVERIFIED);
    }
    expect((await ok(login({ email: kim.email.toUpperCase() }))).user.id).toBe(kim.userId);
  });

  it('leaves a user without a password, who can get one by a reset', async () => {
    const person = { sub: 'sam', email: fakeEmail() };
    const credentials = { email: person.email, password: 'a long walk' };
    const { user } = await ok(login(person));
    expect(await api.login(credentials)).toMatchObject(refused(401, 'auth.wrong_credentials'));

    await setPassword(person.email, credentials.password);

    expect((await ok(api.login(credentials))).user.id).toBe(user.id);
    expect((await ok(login(person))).user.id).toBe(user.id);
  });

  it("with an unverified email loses the user to the mailbox's owner", async () => {
    const person = { sub: 'alex', email: fakeEmail(), email_verified: false };
    expect((await ok(login(person))).user.emailVerified).toBe(false);

    await setPassword(person.email, 'a long walk');

    expect(await login(person)).toMatchObject(UNVERIFIED);
  });

  it('works at once after the provider has rotated its key', async () => {
    await ok(login());
    const { kid } = await main.issuer.keys.generate('RS256');

    expect(await login({}, main, kid)).toMatchObject({ status: 200 });
  });
});

describe('a bad token', () => {
  it.each([
    ['a wrong audience', { aud: 'another-app' }, 401, 'oidc.wrong_audience'],
    ['a wrong issuer', { iss: 'someone-else' }, 401, 'oidc.wrong_issuer'],
    [
      'an expiry in the past',
      { exp: Math.floor(Date.now() / 1000) - 60 },
      401,
      'oidc.token_expired',
    ],
    ['no expiry', { exp: undefined }, 401, 'oidc.token_invalid'],
    ['no subject', { sub: undefined }, 401, 'oidc.token_invalid'],
    ['too long a subject', { sub: 'x'.repeat(256) }, 401, 'oidc.token_invalid'],
    ['no email', { email: undefined }, 422, 'oidc.email_missing'],
  ])('is refused for %s', async (_, claims, status, code) => {
    expect(await login(claims)).toMatchObject(refused(status, code));
  });

  it("is refused for another provider's signature, for none, and for being no token", async () => {
    const [, payload] = (await idTokenFrom(main.issuer)).split('.');
    const unsigned = `${Buffer.from('{"alg":"none"}').toString('base64url')}.${payload}.`;
    const misSigned = await idTokenFrom(other.issuer, { iss: main.issuer.url });

    for (const idToken of [misSigned, unsigned, 'text', '']) {
      expect(await api.loginWithProvider({ idToken })).toMatchObject(
        refused(401, 'oidc.token_invalid'),
      );
    }
  });
});

describe('a provider that is down', () => {
  it('gives 503 whenever its keys are needed, and works again once it is back', async () => {
    const { port } = flaky.address();
    const { url } = flaky.issuer;
    const issuer = new OAuth2Issuer();
    issuer.url = url;
    const known = await issuer.keys.add(flaky.issuer.keys.toJSON(true)[0]);
    const unknown = await issuer.keys.generate('ES256');
    await flaky.stop();
    expect(await login({}, { issuer }, known.kid)).toMatchObject(UNAVAILABLE);

    flaky.issuer.url = url;
    await flaky.start(port, '127.0.0.1');
    await ok(login({}, { issuer }, known.kid));

    await flaky.stop();
    await ok(login({}, { issuer }, known.kid));
    expect(await login({}, { issuer }, unknown.kid)).toMatchObject(UNAVAILABLE);
  });

  it('gives 503 when it never answers', async () => {
    expect(await login({ iss: urlOf(silent) })).toMatchObject(UNAVAILABLE);
  });
});
