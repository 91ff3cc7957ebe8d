import { generateKeyPairSync } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { transformFileSync } from '@swc/core';
import { fileIn, productionSettings } from '../../test/support/production.js';
import { startService } from '../../test/support/service.js';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** Production settings, with a rate limit that is counted but never reached. */
export function settingsIn(folder) {
  const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const pem = privateKey.export({ type: 'pkcs8', format: 'pem' });
  return {
    ...productionSettings(folder),
    JWT_PRIVATE_KEY_FILE: fileIn(folder, 'bench-key.pem', pem),
    RATE_LIMIT_PER_MINUTE: '1000000000',
  };
}

function buildConventional() {
  const [source, target] = [pathOf('conventional/'), pathOf('../../.cache/conventional/')];
  const options = { ...JSON.parse(readFileSync(pathOf('../../.swcrc'))), swcrc: false };
  mkdirSync(target, { recursive: true });
  for (const file of readdirSync(source)) {
    const { code } = transformFileSync(source + file, options);
    writeFileSync(target + file.replace(/\.ts$/, '.js'), code);
  }
  return `${target}main.js`;
}

export const SERVERS = {
  petfolio: (settings) => startService(settings),
  floor: (settings) => startService(settings, [], pathOf('floor/server.js')),
  // For one animal, the floor in two statements, as Petfolio: what remains is the layers' cost.
  'floor apart': (settings) => startService(settings, ['apart'], pathOf('floor/server.js')),
  conventional: (settings) => startService(settings, [], buildConventional()),
};
