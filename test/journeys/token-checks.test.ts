import { createPrivateKey, createPublicKey, generateKeyPairSync } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeJwt, decodeProtectedHeader, SignJWT, UnsecuredJWT } from 'jose';
import { expectProblem, rawRequest } from '../support/http.js';
import { sharedService, signUp } from '../support/people.js';

// The key that the server under test made in its temporary folder.
const key = createPrivateKey(readFileSync(join(sharedService().env.DATA_DIR, 'signing-key.pem')));

let issued, claims;
beforeAll(async () => {
  issued = (await signUp()).accessToken;
  claims = decodeJwt(issued);
});

function signed(changes = {}, signingKey = key, alg = 'ES256') {
  const header = { ...decodeProtectedHeader(issued), alg };
  return new SignJWT({ ...claims, ...changes }).setProtectedHeader(header).sign(signingKey);
}
const present = async (token) => rawRequest('/api/v1/me', { as: { accessToken: await token } });

it('lasts 15 minutes, and is accepted when signed again unchanged', async () => {
  expect(claims.exp - claims.iat).toBe(15 * 60);
  expect((await present(signed())).status).toBe(200);
});

const otherKey = generateKeyPairSync('ec', { namedCurve: 'P-256' }).privateKey;
const publicPem = createPublicKey(key).export({ type: 'spki', format: 'pem' });

it.each([
  ['another key’s signature', () => signed({}, otherKey)],
  ['the algorithm none', () => new UnsecuredJWT(claims).encode()],
  ['HS256 over the public key', () => signed({}, Buffer.from(publicPem), 'HS256')],
  ['another issuer', () => signed({ iss: 'someone-else' })],
  ['another audience', () => signed({ aud: 'another-api' })],
  ['no expiry', () => signed({ exp: undefined })],
  ['a start in the future', () => signed({ nbf: claims.exp })],
  ['no subject', () => signed({ sub: undefined })],
  ['no structure', () => 'miaow'],
])('refuses a token with %s', async (_what, make) => {
  const answer = await present(make());

  expectProblem(answer, 401, 'auth.token_invalid');
  expect(answer.headers.get('www-authenticate')).toBe('Bearer');
});

it('says when a token has expired', async () => {
  expectProblem(await present(signed({ exp: claims.iat - 60 })), 401, 'auth.token_expired');
});
