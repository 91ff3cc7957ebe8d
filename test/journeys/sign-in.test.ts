import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRemoteJWKSet, jwtVerify } from 'jose';
import { fakeEmail, fakeSignUp } from '../fakers/input.js';
import { clientFor, ok } from '../support/client.js';
import { eventually } from '../support/eventually.js';
import { mailsTo, mailTo } from '../support/mail.js';
import { anonymous, sharedService, signUp } from '../support/people.js';
import { query } from '../support/storage.js';

const api = anonymous();
const NEW_PASSWORD = 'a short nap in the sun';

const refused = (status, code) => ({ status, body: { code } });
const REVOKED = refused(401, 'auth.refresh_token_revoked');

const sql = (text, values) => query(sharedService().env, text, values);
const login = ({ email, password }) => api.login({ email, password });
const refresh = ({ refreshToken }) => api.refresh({ refreshToken });
const reset = (token) => api.resetPassword({ token, password: NEW_PASSWORD });
const atOnce = (count, call) => Promise.all(Array.from({ length: count }, call));
const statusesOf = (answers) => answers.map(({ status }) => status).sort();

function expire(table, { userId }) {
  const aMomentAgo = new Date(Date.now() - 1000).toISOString();
  return sql(`UPDATE ${table} SET expiresAt = ? WHERE userId = ?`, [aMomentAgo, userId]);
}

async function resetTokenFor({ email }, nth = 1) {
  await ok(api.forgotPassword({ email }));
  return (await mailTo(email, /Reset/, { nth })).token;
}

describe('signing up and logging in', () => {
  it('takes one mailbox for one user, however it is typed', async () => {
    const kim = await signUp();
    const email = ` ${kim.email.toUpperCase()} `;

    expect(await login({ ...kim, email })).toMatchObject({ body: { user: { id: kim.userId } } });
    expect(await api.register(fakeSignUp({ email }))).toMatchObject(
      refused(409, 'user.email_taken'),
    );
  });

  it('answers alike for a wrong password and an unknown email', async () => {
    const { email } = await signUp();

    const known = await login({ email, password: 'not the password' });
    const unknown = await login({ email: fakeEmail(), password: 'not the password' });

    expect(known).toMatchObject(refused(401, 'auth.wrong_credentials'));
    expect({ ...unknown.body, requestId: '' }).toEqual({ ...known.body, requestId: '' });
  });

  it('gives an access token that another service can check against the key set', async () => {
    const { accessToken, userId } = await signUp();
    const keys = createRemoteJWKSet(new URL('/.well-known/jwks.json', sharedService().url));

    const { payload } = await jwtVerify(accessToken, keys, {
      issuer: 'petfolio',
      audience: 'petfolio-api',
    });

    expect(payload).toMatchObject({ sub: userId, exp: payload.iat + 900 });
  });
});

describe('refresh tokens', () => {
  it('rotate, and a reuse ends that family and no other', async () => {
    const kim = await signUp();
    const elsewhere = await ok(login(kim));
    const third = await ok(refresh(await ok(refresh(kim))));
    await ok(clientFor(sharedService().url, third.accessToken).getMe());

    expect(await refresh(kim)).toMatchObject(refused(401, 'auth.refresh_token_used'));
    expect(await refresh(third)).toMatchObject(REVOKED);
    await ok(refresh(elsewhere));
  });

  it.each([2, 10])('work for one of %d refreshes at once', async (count) => {
    const kim = await signUp();

    const answers = await atOnce(count, () => refresh(kim));

    expect(statusesOf(answers)).toEqual([200, ...Array(count - 1).fill(401)]);
    expect(await refresh(answers.find(({ status }) => status === 200).body)).toMatchObject(REVOKED);
  });

  it('say when they are expired or unknown', async () => {
    const kim = await signUp();
    await expire('sign_ins', kim);

    expect(await refresh(kim)).toMatchObject(refused(401, 'auth.refresh_token_expired'));
    expect(await refresh({ refreshToken: kim.accessToken })).toMatchObject(
      refused(401, 'auth.refresh_token_unknown'),
    );
  });

  it('end on logout, which can be repeated', async () => {
    const { refreshToken } = await signUp();

    expect(statusesOf(await atOnce(2, () => api.logout({ refreshToken })))).toEqual([204, 204]);
    expect(await refresh({ refreshToken })).toMatchObject(REVOKED);
  });
});

describe('the signed-in user', () => {
  it('changes only what is named, and honours If-Match', async () => {
    const kim = await signUp({ timeZone: 'Pacific/Honolulu' });
    const headers = { 'If-Match': (await kim.api.getMe()).headers.get('etag') };

    const changed = await ok(kim.api.updateMe({ reminders: false }, { headers }));

    expect(changed).toMatchObject({
      name: kim.name,
      reminders: false,
      accounts: [{ id: kim.accountId, timeZone: 'Pacific/Honolulu' }],
    });
    expect(await ok(kim.api.getMe())).toEqual(changed);
    expect(await kim.api.updateMe({ name: 'Lee' }, { headers })).toMatchObject({ status: 412 });
  });

  it('cannot clear the name or declare the email verified', async () => {
    const kim = await signUp();

    const { body } = await kim.api.updateMe({ name: null, emailVerified: true });

    expect(Object.keys(body.errors).sort()).toEqual(['emailVerified', 'name']);
  });

  it('changes the password, which ends the other sign-ins and the reset links', async () => {
    const kim = await signUp();
    const elsewhere = await ok(login(kim));
    const token = await resetTokenFor(kim);

    await ok(kim.api.changePassword({ currentPassword: kim.password, newPassword: NEW_PASSWORD }));

    await ok(refresh(kim));
    await ok(login({ ...kim, password: NEW_PASSWORD }));
    expect(await login(kim)).toMatchObject({ status: 401 });
    expect(await refresh(elsewhere)).toMatchObject(REVOKED);
    expect(await reset(token)).toMatchObject(refused(409, 'auth.mail_token_revoked'));
  });

  it('gets no 401 for a wrong current password', async () => {
    const kim = await signUp();

    const answer = await kim.api.changePassword({
      currentPassword: 'wrong',
      newPassword: NEW_PASSWORD,
    });

    expect(answer).toMatchObject(refused(403, 'auth.wrong_password'));
    await ok(login(kim));
  });
});

describe('verifying an email', () => {
  it('takes the token from the mail, once', async () => {
    const kim = await signUp();
    const { token, link } = await mailTo(kim.email, /Verify/);

    await ok(api.verifyEmail({ token }));

    expect(new URL(link).pathname).toBe('/verify-email');
    expect(await ok(kim.api.getMe())).toMatchObject({ emailVerified: true });
    expect(await api.verifyEmail({ token })).toMatchObject(refused(409, 'auth.mail_token_used'));
  });

  it('can be asked for again when the link has expired', async () => {
    const kim = await signUp();
    const { token } = await mailTo(kim.email, /Verify/);
    await expire('mailed_tokens', kim);
    expect(await api.verifyEmail({ token })).toMatchObject(refused(409, 'auth.mail_token_expired'));

    await ok(kim.api.resendVerification());

    await ok(api.verifyEmail({ token: (await mailTo(kim.email, /Verify/, { nth: 2 })).token }));
  });
});

describe('a forgotten password', () => {
  it('is reset once, which ends every sign-in and voids the other links', async () => {
    const kim = await signUp();
    const [first, second] = [await resetTokenFor(kim), await resetTokenFor(kim, 2)];

    expect(statusesOf(await atOnce(3, () => reset(second)))).toEqual([204, 409, 409]);

    expect(await reset(second)).toMatchObject(refused(409, 'auth.mail_token_used'));
    expect(await reset(first)).toMatchObject(refused(409, 'auth.mail_token_revoked'));
    expect(await refresh(kim)).toMatchObject(REVOKED);
    expect(await login(kim)).toMatchObject({ status: 401 });
    await ok(refresh(await ok(login({ ...kim, password: NEW_PASSWORD }))));
  });

  it('is not reset by a verification token', async () => {
    const { token } = await mailTo((await signUp()).email, /Verify/);

    expect(await reset(token)).toMatchObject(refused(404, 'auth.mail_token_unknown'));
  });

  it('gets a 202 for an unknown email, which is then neither mailed nor kept', async () => {
    const [email, requestId] = [fakeEmail(), randomUUID()];

    const answer = await api.forgotPassword({ email }, { headers: { 'X-Request-Id': requestId } });

    expect(answer).toMatchObject({ status: 202, body: undefined });
    await eventually(async () => {
      const events = await sql('SELECT status, data FROM outbox WHERE requestId = ?', [requestId]);
      expect(events).toEqual([{ status: 'delivered', data: null }]);
    });
    expect(await mailsTo(email)).toEqual([]);
  });
});

it('logs no password, hash or token at debug level, and stores no password or token', async () => {
  const kim = await signUp();
  const rowsOf = (table, key = 'userId') =>
    sql(`SELECT * FROM ${table} WHERE ${key} = ?`, [kim.userId]);
  const [before] = await rowsOf('users', 'id');
  const loggedIn = await ok(login(kim));
  const refreshed = await ok(refresh(loggedIn));
  await refresh(loggedIn);
  const mailed = [(await mailTo(kim.email, /Verify/)).token, await resetTokenFor(kim)];
  const headers = { 'X-Request-Id': randomUUID() };
  await ok(api.resetPassword({ token: mailed[1], password: NEW_PASSWORD }, { headers }));

  const pairs = [kim, loggedIn, refreshed].flatMap((one) => [one.accessToken, one.refreshToken]);
  const secrets = [kim.password, NEW_PASSWORD, ...mailed, ...pairs];
  const rows = [
    before,
    ...(await rowsOf('users', 'id')),
    ...(await rowsOf('refresh_tokens')),
    ...(await rowsOf('mailed_tokens')),
  ];
  const hashes = rows.map((row) => row.passwordHash ?? row.tokenHash);
  const log = await eventually(() => {
    const text = readFileSync(sharedService().logFile, 'utf8');
    if (!text.includes(headers['X-Request-Id'])) throw new Error('The reset is not logged yet.');
    return text;
  });

  expect(sharedService().env.LOG_LEVEL).toBe('debug');
  expect(hashes).toHaveLength(7);
  expect([...secrets, ...hashes].filter((secret) => log.includes(secret))).toEqual([]);
  expect(secrets.filter((secret) => JSON.stringify(rows).includes(secret))).toEqual([]);
});
