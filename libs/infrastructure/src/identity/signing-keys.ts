import { createPrivateKey, createPublicKey, hash, type KeyObject } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { PublicKeyDto } from '#application/identity/key-set-dto';
import { Environment, SettingError } from '../settings/environment.js';
import { developmentKey } from './development-key.js';

const PRIVATE_KEY = 'JWT_PRIVATE_KEY_FILE';
const PUBLIC_KEYS = 'JWT_PUBLIC_KEY_FILES';

function algorithmFor(setting: string, key: KeyObject): string {
  const { asymmetricKeyType: type, asymmetricKeyDetails: details } = key;
  if (type === 'ec' && details?.namedCurve === 'prime256v1') return 'ES256';
  if (type === 'ed25519') return 'EdDSA';
  if (type === 'rsa' && (details?.modulusLength ?? 0) >= 2048) return 'RS256';
  throw new SettingError(
    setting,
    'must name a P-256, an Ed25519 or an RSA key of 2048 bits or more',
  );
}

function parsed(setting: string, kind: 'private' | 'public', pem: string): KeyObject {
  try {
    return kind === 'private' ? createPrivateKey(pem) : createPublicKey(pem);
  } catch {
    throw new SettingError(setting, `must name a ${kind} key in PEM form`);
  }
}

/** The id comes from the key itself, so that every instance gives it the same one. */
function publicKeyIn(setting: string, pem: string): PublicKeyDto {
  const key = parsed(setting, 'public', pem);
  const alg = algorithmFor(setting, key);
  const kid = hash('sha256', key.export({ type: 'spki', format: 'der' }), 'base64url').slice(0, 16);
  return { ...key.export({ format: 'jwk' }), kid, alg, use: 'sig' } as PublicKeyDto;
}

/** One key signs. Others are accepted too, which lets instances change keys one at a time. */
@Injectable()
export class SigningKeys {
  readonly privateKey: KeyObject;
  readonly current: PublicKeyDto;
  readonly accepted: readonly PublicKeyDto[];

  constructor(environment: Environment) {
    const configured = environment.file(PRIVATE_KEY);
    if (configured === undefined && environment.isProduction) {
      throw new SettingError(PRIVATE_KEY, 'is required in production');
    }
    const pem = configured ?? developmentKey(environment.dataDir);
    this.privateKey = parsed(PRIVATE_KEY, 'private', pem);
    this.current = publicKeyIn(PRIVATE_KEY, pem);

    const others = environment.files(PUBLIC_KEYS).map((other) => publicKeyIn(PUBLIC_KEYS, other));
    this.accepted = [...new Map([this.current, ...others].map((key) => [key.kid, key])).values()];
  }
}
