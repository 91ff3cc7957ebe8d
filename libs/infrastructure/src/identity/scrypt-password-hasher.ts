import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { PasswordHasher } from '#application/identity/password-hasher';
import { Implements } from '#application/wiring/implements';
import type { Password } from '#domain/identity/password';
import { Bulkhead, threadsIn } from '../resilience/bulkhead.js';
import { Environment } from '../settings/environment.js';

// N = 2^15, r = 8, p = 3 is one of OWASP's equivalent settings, and needs 32 MB.
const DEFAULT_COST = 15;
const BLOCK_SIZE = 8;
const PARALLELISM = 3;
const KEY_BYTES = 32;
const WAITING_PER_THREAD = 50;

function derive(
  password: string,
  salt: Buffer,
  cost: number,
  r: number,
  p: number,
): Promise<Buffer> {
  const options = { N: 2 ** cost, r, p, maxmem: 256 * 2 ** cost * r + 2 ** 20 };
  return new Promise((resolve, reject) => {
    // One password can arrive in several encodings, depending on the keyboard.
    scrypt(password.normalize('NFKC'), salt, KEY_BYTES, options, (error, key) => {
      if (error) reject(error);
      else resolve(key);
    });
  });
}

/** A hash carries its own parameters, so the cost can be raised without locking anyone out. */
@Injectable()
@Implements(PasswordHasher)
export class ScryptPasswordHasher implements PasswordHasher {
  private readonly cost: number;
  private readonly bulkhead: Bulkhead;

  constructor(environment: Environment) {
    const lowest = environment.isProduction ? DEFAULT_COST : 4;
    this.cost = environment.integer('PASSWORD_HASH_COST', DEFAULT_COST, lowest, 20);
    this.bulkhead = new Bulkhead(threadsIn(environment) / 2, WAITING_PER_THREAD);
  }

  async hash(password: Password): Promise<string> {
    const salt = randomBytes(16);
    const key = await this.bulkhead.run(() =>
      derive(password.value, salt, this.cost, BLOCK_SIZE, PARALLELISM),
    );
    return this.format(salt, key);
  }

  async matches(password: string, hash: string | null): Promise<boolean> {
    const stored = hash ?? this.format(randomBytes(16), randomBytes(KEY_BYTES));
    const [, cost, r, p, salt = '', key = ''] = stored.split('$');
    const saltBytes = Buffer.from(salt, 'base64url');
    const derived = await this.bulkhead.run(() =>
      derive(password, saltBytes, Number(cost), Number(r), Number(p)),
    );
    return timingSafeEqual(derived, Buffer.from(key, 'base64url')) && hash !== null;
  }

  private format(salt: Buffer, key: Buffer): string {
    const encoded = [salt, key].map((bytes) => bytes.toString('base64url'));
    return ['scrypt', this.cost, BLOCK_SIZE, PARALLELISM, ...encoded].join('$');
  }
}
