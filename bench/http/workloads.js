import { createPrivateKey } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { SignJWT } from 'jose';
import { accountOf, idOf, SEARCHES } from './data.js';

const DISTINCT_ANIMALS = 500;

function signerFor(keyFile) {
  const key = createPrivateKey(readFileSync(keyFile));
  return (account) =>
    new SignJWT({ sid: idOf('user', account) })
      .setProtectedHeader({ alg: 'ES256' })
      .setSubject(idOf('user', account))
      .setIssuer('petfolio')
      .setAudience('petfolio-api')
      .setExpirationTime('3h')
      .sign(key);
}

/** The requests of each kind of work. Lists and searches go to the large account. */
export async function workloadsFor({ animals }, keyFile) {
  const sign = signerFor(keyFile);
  const request = async (account, path, body) => ({
    method: body ? 'POST' : 'GET',
    path: `/api/v1/${path}`,
    headers: {
      authorization: `Bearer ${await sign(account)}`,
      ...(body && { 'content-type': 'application/json' }),
    },
    body: body && JSON.stringify(body),
  });

  // Spread over the whole table. Weights go to other animals than those that are read.
  const spread = (offset) =>
    Array.from({ length: DISTINCT_ANIMALS }, (_, n) => (n * animals) / DISTINCT_ANIMALS + offset);
  const animal = (n) => `animals/${idOf('animal', n)}`;
  const list = `accounts/${idOf('account', 0)}/animals?limit=50`;
  const weighing = { value: 4.2, unit: 'kg', measuredOn: '2025-10-01' };
  return {
    get: await Promise.all(spread(1).map((n) => request(accountOf(n), animal(n)))),
    list: [await request(0, list)],
    search: await Promise.all(SEARCHES.map((start) => request(0, `${list}&q=${start}`))),
    write: await Promise.all(
      spread(2).map((n) => request(accountOf(n), `${animal(n)}/weights`, weighing)),
    ),
  };
}

export async function send({ url }, { path, ...request }) {
  const response = await fetch(url + path, request);
  if (!response.ok) throw new Error(`${url}${path}: ${response.status} ${await response.text()}`);
  return response.json();
}
