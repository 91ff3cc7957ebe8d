import { chmodSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import http from 'node:http';
import https from 'node:https';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { startDaemon } from './daemon.js';
import { freePort } from './ports.js';
import { certificateFor, fileIn } from './production.js';

function configurationWith(replacements) {
  let configuration = readFileSync(new URL('../../deploy/nginx.conf', import.meta.url), 'utf8');
  for (const [deployed, own] of Object.entries(replacements)) {
    if (!configuration.includes(deployed)) throw new Error(`nginx.conf has no "${deployed}".`);
    configuration = configuration.replaceAll(deployed, own);
  }
  return configuration;
}

/** As `rawRequest`, which cannot be told to trust a certificate. A Buffer is sent as it is. */
function clientOf(protocol, options) {
  return async (path, { as, headers, body, ...rest } = {}) => {
    const response = await new Promise((resolve, reject) => {
      const all = {
        ...(as && { Authorization: `Bearer ${as.accessToken}` }),
        ...(body && { 'Content-Type': 'application/json' }),
        ...headers,
      };
      protocol
        .request({ host: '127.0.0.1', ...options, ...rest, path, headers: all }, resolve)
        .on('error', reject)
        .end(Buffer.isBuffer(body) ? body : JSON.stringify(body));
    });
    const content = await text(response);
    return {
      status: response.statusCode,
      headers: new Headers(response.headers),
      body: response.headers['content-type']?.includes('json') ? JSON.parse(content) : content,
    };
  };
}

/** Runs deploy/nginx.conf before two instances. Only addresses and paths are changed. */
export async function startNginx([first, second]) {
  const folder = mkdtempSync(join(tmpdir(), 'petfolio-nginx-'));
  // Under root, the workers run as another user.
  chmodSync(folder, 0o755);
  const { cert } = certificateFor('localhost', folder, 'tls');
  const [plainPort, port] = [await freePort(), await freePort()];
  const configuration = configurationWith({
    '172.28.0.11:3000': `127.0.0.1:${first}`,
    '172.28.0.12:3000': `127.0.0.1:${second}`,
    'listen 80': `listen 127.0.0.1:${plainPort}`,
    'listen 443': `listen 127.0.0.1:${port}`,
    '/run/secrets': folder,
    '/var/cache/nginx': folder,
    '/var/log/nginx': folder,
  });

  const agent = new https.Agent({ keepAlive: true, ca: readFileSync(cert) });
  const send = clientOf(https, { port, agent, servername: 'localhost' });
  const args = ['-g', 'daemon off;', '-c', fileIn(folder, 'nginx.conf', configuration)];
  const stop = await startDaemon('nginx', args, () => send('/metrics'));
  return {
    send,
    sendPlain: clientOf(http, { port: plainPort, agent: false }),
    async stop() {
      agent.destroy();
      await stop();
      rmSync(folder, { recursive: true });
    },
  };
}
