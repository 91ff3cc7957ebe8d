import amqp from 'amqplib';
import Redis from 'ioredis';
import { eventually } from './eventually.js';
import { rawRequest } from './http.js';
import { startNginx } from './nginx.js';
import { freePort } from './ports.js';
import { fileIn, productionSettings } from './production.js';
import { AMQP_SERVER, DATABASE_SERVER, ownName, REDIS_SERVER } from './real-servers.js';
import { startService } from './service.js';
import { createStorage, query } from './storage.js';
import { startTcpProxy } from './tcp-proxy.js';

/** Everything that reaches the exchange, as a subscriber with a durable queue gets it. */
async function consume(name) {
  const connection = await amqp.connect(AMQP_SERVER);
  const channel = await connection.createChannel();
  await channel.assertExchange(name, 'topic', { durable: true });
  await channel.assertQueue(name, { durable: true });
  await channel.bindQueue(name, name, '#');
  const events = [];
  const keep = (message) => message && events.push(JSON.parse(message.content));
  await channel.consume(name, keep, { noAck: true });
  async function remove() {
    await channel.deleteQueue(name);
    await channel.deleteExchange(name);
    await connection.close();
  }
  return { events, remove };
}

async function removeKeys(prefix) {
  const redis = new Redis(REDIS_SERVER);
  for await (const keys of redis.scanStream({ match: `${prefix}*`, count: 1000 })) {
    if (keys.length > 0) await redis.del(keys);
  }
  await redis.quit();
}

/**
 * Production in small: nginx before two instances, which reach MariaDB, Redis and RabbitMQ through
 * `proxies`. Its database, keys, exchange and queue are its own, and `remove()` leaves none.
 */
export class Cluster {
  instances = [];
  proxies = {};
  #undo = [];

  /** Everything but the instances. */
  async prepare(settings = {}) {
    const name = ownName();
    this.storage = await createStorage(DATABASE_SERVER);
    const consumer = await consume(name);
    this.events = consumer.events;
    this.#undo.push(this.storage.remove, consumer.remove, () => removeKeys(name));

    const { DATA_DIR, DATABASE_URL } = this.storage.env;
    const servers = { database: DATABASE_URL, redis: REDIS_SERVER, rabbitmq: AMQP_SERVER };
    for (const [server, url] of Object.entries(servers)) {
      this.proxies[server] = await startTcpProxy(url);
      this.#undo.push(this.proxies[server].close);
    }

    this.ports = [await freePort(), await freePort()];
    this.nginx = await startNginx(this.ports);
    this.#undo.push(this.nginx.stop);
    this.settings = {
      ...productionSettings(DATA_DIR),
      DATA_DIR,
      DATABASE_URL_FILE: fileIn(DATA_DIR, 'database-url', this.proxies.database.url),
      REDIS_URL: this.proxies.redis.url,
      REDIS_PREFIX: name,
      AMQP_URL: this.proxies.rabbitmq.url,
      AMQP_EXCHANGE: name,
      RATE_LIMIT_PER_MINUTE: '1000000',
      ...settings,
    };
  }

  async startInstance(n) {
    const instance = await startService({ ...this.settings, PORT: String(this.ports[n]) });
    this.#undo.push(() => instance.stop('SIGKILL'));
    this.instances[n] = instance;
  }

  async start() {
    const starts = [this.startInstance(0), this.startInstance(1)];
    await Promise.allSettled(starts);
    await Promise.all(starts);
    await this.reports(200, { status: 'ok' });
  }

  /** Waits until each instance's readiness is this. */
  async reports(status, body) {
    for (const instance of this.instances) {
      const ask = () => rawRequest('/health/ready', {}, instance);
      await eventually(async () => expect(await ask()).toMatchObject({ status, body }), 60_000);
    }
  }

  query(sql, values) {
    return query(this.storage.env, sql, values);
  }

  async remove() {
    for (const undo of this.#undo.reverse()) await undo();
  }
}
