import { hash } from 'node:crypto';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { QueryCache } from '#application/caching/query-cache';
import { Metrics } from '#application/metrics/metrics';
import { Implements } from '#application/wiring/implements';
import { success, type Result } from '#domain/kernel/result';
import { MINUTE_MS } from '#domain/time/durations';
import { RedisConnection } from '../redis/redis-connection.js';
import { Environment } from '../settings/environment.js';
import { Release } from '../settings/release.js';

// A key holds its minute, so nothing is of use for longer. Erased data goes as soon.
const TTL_MS = MINUTE_MS;
const ENTRY_OVERHEAD = 200;

type Answer = Result<unknown>;
type Source = 'memory' | 'joined' | 'redis' | 'computed';

/** This instance's memory first, then Redis, and only then the query itself. */
@Injectable()
@Implements(QueryCache)
export class TwoLevelCache implements QueryCache, OnModuleDestroy {
  private readonly memory: LRUCache<string, Answer> | null;
  private readonly underWay = new Map<string, Promise<Answer>>();
  private readonly purging: NodeJS.Timeout;
  private readonly count: (labels: { source: Source }) => void;

  constructor(
    environment: Environment,
    private readonly redis: RedisConnection,
    private readonly release: Release,
    metrics: Metrics,
  ) {
    const maxSize = environment.integer('CACHE_SIZE_MB', 16, 0, 4096) * 2 ** 20;
    this.memory = maxSize > 0 ? new LRUCache({ maxSize, ttl: TTL_MS }) : null;
    // One timer for all. One for each answer would keep its request's context alive with it.
    this.purging = setInterval(() => this.memory?.purgeStale(), TTL_MS / 6).unref();
    this.count = metrics.counter({
      name: 'cache_lookups_total',
      help: 'Cached queries, by where the answer came from.',
      labels: ['source'],
    });
    metrics.gauge({ name: 'cache_bytes', help: 'The answers held in memory, as JSON.' }, () => [
      { value: this.memory?.calculatedSize ?? 0 },
    ]);
  }

  through(key: string, compute: () => Promise<Answer>): Promise<Answer> {
    if (!this.memory) return compute();

    const known = this.memory.get(key) ?? this.underWay.get(key);
    if (known) {
      this.count({ source: known instanceof Promise ? 'joined' : 'memory' });
      return Promise.resolve(known);
    }
    const loading = this.load(key, compute).finally(() => this.underWay.delete(key));
    this.underWay.set(key, loading);
    return loading;
  }

  onModuleDestroy(): void {
    clearInterval(this.purging);
  }

  private async load(key: string, compute: () => Promise<Answer>): Promise<Answer> {
    // During an upgrade two releases run side by side, and their answers may differ in shape.
    const sharedKey = `cache:${this.release.version}:${hash('sha256', key, 'base64url')}`;
    const shared = await this.redis.attempt((client) => client.get(sharedKey));
    this.count({ source: shared === null ? 'computed' : 'redis' });
    if (shared !== null) return this.keep(key, success(JSON.parse(shared) as unknown), shared);

    const answer = await compute();
    if (!answer.ok) return answer;
    const json = JSON.stringify(answer.value);
    void this.redis.attempt((client) => client.set(sharedKey, json, 'PX', TTL_MS));
    return this.keep(key, answer, json);
  }

  private keep(key: string, answer: Answer, json: string): Answer {
    this.memory?.set(key, answer, { size: key.length + json.length + ENTRY_OVERHEAD });
    return answer;
  }
}
