import {
  createPrivateKey,
  createPublicKey,
  generateKeyPairSync,
  randomUUID,
  type KeyObject,
} from 'node:crypto';
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Injectable } from '@nestjs/common';
import { Environment, SettingError } from '../settings/environment.js';

const SETTING = 'JWT_PRIVATE_KEY_FILE';

function developmentKey(dataDir: string): string {
  const path = join(dataDir, 'signing-key.pem');
  if (!existsSync(path)) {
    const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
    const draft = `${path}.${randomUUID()}`;
    mkdirSync(dataDir, { recursive: true });
    writeFileSync(draft, privateKey.export({ type: 'pkcs8', format: 'pem' }), { mode: 0o600 });
    try {
      // Unlike a rename, a link fails if another process has just made the key.
      linkSync(draft, path);
    } catch (error) {
      if (!existsSync(path)) throw error;
    } finally {
      rmSync(draft);
    }
  }
  return readFileSync(path, 'utf8');
}

function algorithmFor({ asymmetricKeyType: type, asymmetricKeyDetails: key }: KeyObject): string {
  if (type === 'ec' && key?.namedCurve === 'prime256v1') return 'ES256';
  if (type === 'ed25519') return 'EdDSA';
  if (type === 'rsa' && (key?.modulusLength ?? 0) >= 2048) return 'RS256';
  throw new SettingError(
    SETTING,
    'must name a P-256, an Ed25519 or an RSA key of 2048 bits or more',
  );
}

@Injectable()
export class SigningKey {
  readonly privateKey: KeyObject;
  readonly publicKey: KeyObject;
  readonly algorithm: string;

  constructor(environment: Environment) {
    const configured = environment.file(SETTING);
    if (configured === undefined && environment.isProduction) {
      throw new SettingError(SETTING, 'is required in production');
    }
    const pem = configured ?? developmentKey(environment.dataDir);
    try {
      this.privateKey = createPrivateKey(pem);
    } catch {
      throw new SettingError(SETTING, 'must name a private key in PEM form');
    }
    this.publicKey = createPublicKey(this.privateKey);
    this.algorithm = algorithmFor(this.privateKey);
  }
}
