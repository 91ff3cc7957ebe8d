import { randomBytes } from 'node:crypto';

export const DATABASE_SERVER = process.env.TEST_DATABASE_URL || 'mysql://root@127.0.0.1:3306';
export const REDIS_SERVER = process.env.TEST_REDIS_URL || 'redis://127.0.0.1:6379';
export const AMQP_SERVER = process.env.TEST_AMQP_URL || 'amqp://127.0.0.1:5672';

/** For a key prefix or an exchange that no other test shares. */
export function ownName() {
  return `petfolio-test-${randomBytes(6).toString('hex')}`;
}
