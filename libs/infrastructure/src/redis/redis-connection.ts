import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import type { Redis } from 'ioredis';
import type { DependencyState } from '#application/health/dependencies';
import { Logger } from '#application/logging/logger';
import { Dependency } from '../health/dependency.js';
import { Circuit } from '../resilience/circuit.js';
import { within } from '../resilience/deadline.js';
import { Environment } from '../settings/environment.js';

const CONNECT_MS = 2000;
const COMMAND_MS = 500;

/** Redis as something that is good to have: whoever uses it must be able to do without. */
@Injectable()
export class RedisConnection extends Dependency implements OnModuleInit, OnModuleDestroy {
  readonly name = 'redis';

  private readonly url: URL | undefined;
  private readonly prefix: string;
  private readonly circuit: Circuit;
  private client: Redis | null = null;

  constructor(environment: Environment, logger: Logger) {
    super();
    this.url = environment.url('REDIS_URL', ['redis', 'rediss']);
    this.prefix = environment.text('REDIS_PREFIX') ?? 'petfolio';
    this.circuit = new Circuit(this.name, logger, () => this.connect());
  }

  get isUp(): boolean {
    return this.client !== null;
  }

  async onModuleInit(): Promise<void> {
    await this.connect().catch((error: unknown) => this.circuit.open(error));
  }

  async onModuleDestroy(): Promise<void> {
    await this.circuit.stop();
    this.client?.disconnect();
  }

  state(): DependencyState | null {
    if (!this.url) return null;
    return this.isUp ? 'up' : 'degraded';
  }

  /** Never fails: it gives null when Redis is switched off, down or slow. */
  async attempt<T>(command: (client: Redis) => Promise<T>): Promise<T | null> {
    const { client } = this;
    if (!client) return null;
    try {
      return await within(COMMAND_MS, command(client));
    } catch (error) {
      this.lose(client, error);
      return null;
    }
  }

  private async connect(): Promise<void> {
    if (!this.url) return;
    const { Redis } = await import('ioredis');
    const client = new Redis(this.url.href, {
      keyPrefix: `${this.prefix}:`,
      lazyConnect: true,
      // The circuit reconnects. Until it has, nothing is to wait.
      retryStrategy: null,
      enableOfflineQueue: false,
      disconnectTimeout: 100,
    });
    // The call that fails says only that the connection closed. This event says why.
    let cause: Error | undefined;
    client.on('error', (error) => (cause = error));
    client.on('end', () => this.lose(client, cause ?? new Error('Redis closed the connection.')));
    try {
      // A write, because a Redis that is full or read-only still answers a ping.
      await within(
        CONNECT_MS,
        client.connect().then(() => client.set('trial', '', 'PX', 1000)),
      );
      this.client = client;
    } catch (error) {
      client.disconnect();
      throw cause ?? error;
    }
  }

  private lose(client: Redis, cause: unknown): void {
    if (client !== this.client) return;
    this.client = null;
    client.disconnect();
    this.circuit.open(cause);
  }
}
