import { randomUUID } from 'node:crypto';
import { OAuth2Issuer, OAuth2Server } from 'oauth2-mock-server';
import { fakeEmail } from '../fakers/input.js';
import { sharedService } from './people.js';

export const CLIENT_ID = 'petfolio-web';

/** A real OpenID Connect provider on a free port. */
export async function startProvider() {
  const provider = new OAuth2Server();
  await provider.issuer.keys.generate('ES256');
  await provider.start(0, '127.0.0.1');
  provider.issuer.url = `http://127.0.0.1:${provider.address().port}`;
  return provider;
}

/** Signs as the provider that the shared server trusts. */
export async function sharedIssuer() {
  const { url, key } = sharedService().provider;
  const issuer = new OAuth2Issuer();
  issuer.url = url;
  await issuer.keys.add(key);
  return issuer;
}

/** A good ID token for a new person, unless `claims` say otherwise. */
export function idTokenFrom(issuer, claims = {}, kid = undefined) {
  const person = { sub: randomUUID(), email: fakeEmail(), email_verified: true, name: 'Robin' };
  return issuer.buildToken({
    kid,
    scopesOrTransform: (_header, payload) =>
      Object.assign(payload, { aud: CLIENT_ID }, person, claims),
  });
}
