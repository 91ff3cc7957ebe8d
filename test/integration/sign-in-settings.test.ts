import { generateKeyPairSync } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { JwtAccessTokens } from '#infrastructure/identity/jwt-access-tokens';
import { providersIn } from '#infrastructure/identity/oidc-settings';
import { SigningKeys } from '#infrastructure/identity/signing-keys';
import { Environment } from '#infrastructure/settings/environment';

const BEARER = { userId: 'kim', signInId: 'phone' };
const folder = mkdtempSync(join(tmpdir(), 'petfolio-keys-'));
afterAll(() => rmSync(folder, { recursive: true }));

function keyFiles(name, type, options = {}) {
  const pair = generateKeyPairSync(type, options);
  const files = { secret: join(folder, `${name}.pem`), shared: join(folder, `${name}.pub`) };
  writeFileSync(files.secret, pair.privateKey.export({ type: 'pkcs8', format: 'pem' }));
  writeFileSync(files.shared, pair.publicKey.export({ type: 'spki', format: 'pem' }));
  return files;
}

/** The access tokens of one instance. */
function instanceWith(signing, others = [], clock = { now: () => new Date() }) {
  const environment = new Environment({
    JWT_PRIVATE_KEY_FILE: signing,
    JWT_PUBLIC_KEY_FILES: others.join(),
  });
  return new JwtAccessTokens(environment, new SigningKeys(environment), clock as never);
}

const old = keyFiles('old', 'ec', { namedCurve: 'P-256' });

describe.each([
  ['ec', { namedCurve: 'P-256' }],
  ['ed25519', {}],
  ['rsa', { modulusLength: 2048 }],
])('rotating to an %s key', (type, options) => {
  const next = keyFiles(type, type, options);

  it("lets instances that are one step apart accept each other's tokens", async () => {
    const steps = [
      instanceWith(old.secret),
      instanceWith(old.secret, [next.shared]),
      instanceWith(next.secret, [old.shared]),
      instanceWith(next.secret),
    ];
    const tokens = await Promise.all(steps.map((step) => step.issue(BEARER)));
    const accepted = (step) =>
      Promise.all(tokens.map(async (token) => (await step.verify(token)).ok));

    expect(await Promise.all(steps.map(accepted))).toEqual([
      [true, true, false, false],
      [true, true, true, true],
      [true, true, true, true],
      [false, false, true, true],
    ]);
  });

  it('publishes each key once, and no private part even of a private file', () => {
    const keys = instanceWith(old.secret, [old.shared, next.secret]).publicKeys();

    expect(keys.map((key) => 'd' in key)).toEqual([false, false]);
  });
});

it('refuses an access token as expired after 15 minutes, though it was checked before', async () => {
  let now = new Date('2026-03-14T09:30:00Z');
  const tokens = instanceWith(old.secret, [], { now: () => now });
  const token = await tokens.issue(BEARER);

  now = new Date('2026-03-14T09:44:59Z');
  expect(await tokens.verify(token)).toMatchObject({ value: BEARER });
  now = new Date('2026-03-14T09:45:00Z');
  expect(await tokens.verify(token)).toMatchObject({ problem: { code: 'auth.token_expired' } });
});

it('names the setting when a key cannot be used', () => {
  const weak = keyFiles('weak', 'rsa', { modulusLength: 1024 });

  expect(() => instanceWith(old.shared)).toThrow('JWT_PRIVATE_KEY_FILE must name a private key');
  for (const file of [weak.shared, __filename, join(folder, 'missing.pem')]) {
    expect(() => instanceWith(old.secret, [file])).toThrow('JWT_PUBLIC_KEY_FILES');
  }
});

it.each([
  'https://id.example.org',
  'http://id.example.org web',
  'web https://id.example.org',
  'https://id.example.org web, https://id.example.org ios',
])('refuses OIDC_PROVIDERS=%s', (OIDC_PROVIDERS) => {
  expect(() => providersIn(new Environment({ OIDC_PROVIDERS }))).toThrow('OIDC_PROVIDERS must');
});
