import { execFileSync } from 'node:child_process';
import { generateKeyPairSync } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

export const METRICS_TOKEN = 'a-token-for-the-scraper';

/** Writes a file, and gives its path. */
export function fileIn(folder, name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

/** What production needs, behind a proxy on this machine. Its secrets go into `folder`. */
export function productionSettings(folder) {
  const { privateKey } = generateKeyPairSync('ed25519');
  const pem = privateKey.export({ type: 'pkcs8', format: 'pem' });
  return {
    NODE_ENV: 'production',
    APP_URL: 'https://app.example.org',
    PASSWORD_HASH_COST: '15',
    TRUSTED_PROXIES: '127.0.0.1',
    JWT_PRIVATE_KEY_FILE: fileIn(folder, 'jwt-key.pem', pem),
    METRICS_TOKEN_FILE: fileIn(folder, 'metrics-token', `${METRICS_TOKEN}\n`),
  };
}

/** A self-signed certificate for a host name: the paths of its `cert` and its `key`. */
export function certificateFor(host, folder, name = host) {
  const [cert, key] = [join(folder, `${name}.crt`), join(folder, `${name}.key`)];
  const kind = ['-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:P-256', '-nodes', '-days', '1'];
  const subject = ['-subj', `/CN=${name}`, '-addext', `subjectAltName=DNS:${host}`];
  const files = ['-out', cert, '-keyout', key];
  execFileSync('openssl', ['req', '-x509', ...kind, ...subject, ...files], { stdio: 'pipe' });
  return { cert, key };
}

/** One scrape, as `{ 'name{labels}': value }` with the prefix left off. */
export async function scrape(service) {
  const headers = { Authorization: `Bearer ${METRICS_TOKEN}` };
  const text = await (await fetch(`${service.url}/metrics`, { headers })).text();
  const samples = [...text.matchAll(/^petfolio_(.+) (\S+)$/gm)];
  return Object.fromEntries(samples.map(([, name, value]) => [name, Number(value)]));
}
