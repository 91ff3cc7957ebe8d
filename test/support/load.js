import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { fakeWeighing } from '../fakers/input.js';
import { eventually } from './eventually.js';

const WRITERS = 4;
const PAUSE_MS = 10;
const LONGEST_PAUSE_MS = 1000;
const LONGEST_MS = 15 * 60_000;
const PATIENCE_MS = 90_000;

/**
 * Steady traffic for one animal. Writers record weights, and repeat each with its idempotency key
 * until it is acknowledged. A reader asks for the account's summary, which is cached.
 */
export class Load {
  /** Each acknowledged weight's `id`, and its `note`, which is also its key. */
  written = [];
  /** Every answer, with the `ms` that it took. */
  answers = [];
  #endsAt = Date.now() + LONGEST_MS;

  constructor(send, user, animalId) {
    Object.assign(this, { send, user, animalId });
    const writers = Array.from({ length: WRITERS }, () => this.#repeat(() => this.#write()));
    const reader = this.#repeat(() => this.#ask(`/api/v1/accounts/${user.accountId}/summary`));
    this.loops = Promise.allSettled([...writers, reader]);
  }

  get failures() {
    return this.answers.filter(({ status }) => status >= 300);
  }

  /** Waits for this many more writes. */
  progress(count) {
    const wanted = this.written.length + count;
    return eventually(
      () => expect(this.written.length).toBeGreaterThanOrEqual(wanted),
      PATIENCE_MS,
    );
  }

  /** Begins nothing more, and sees the writes under way through. */
  async stop() {
    this.#endsAt = 0;
    for (const loop of await this.loops) if (loop.status === 'rejected') throw loop.reason;
  }

  async #repeat(work) {
    while (Date.now() < this.#endsAt) {
      const startedAt = Date.now();
      await work();
      // A slow machine gets longer pauses, or the load would starve an instance that is starting.
      await sleep(Math.min(PAUSE_MS + Date.now() - startedAt, LONGEST_PAUSE_MS));
    }
  }

  async #ask(path, options) {
    const startedAt = performance.now();
    const answer = await this.send(path, { as: this.user, ...options });
    const { status, headers, body } = answer;
    const ms = performance.now() - startedAt;
    this.answers.push({ status, code: body.code, retryAfter: headers.get('retry-after'), ms });
    return answer;
  }

  async #write() {
    const note = randomUUID();
    const request = {
      method: 'POST',
      headers: { 'Idempotency-Key': note },
      body: fakeWeighing({ note }),
    };
    const id = await eventually(async () => {
      const { status, body } = await this.#ask(`/api/v1/animals/${this.animalId}/weights`, request);
      if (status !== 201) throw new Error(`A write got ${status}: ${JSON.stringify(body)}`);
      return body.id;
    }, PATIENCE_MS);
    this.written.push({ id, note });
  }
}

/** Stops the load. Each write must be stored once, and reach the consumer as one event. */
export async function expectNothingLost(cluster, load) {
  await load.stop();
  const { animalId, written } = load;
  const lines = (weights) => weights.map(({ id, note }) => `${id} ${note}`).sort();
  const stored = await cluster.query('SELECT id, note FROM weights WHERE animalId = ?', [animalId]);
  expect(lines(stored)).toEqual(lines(written));

  await eventually(() => {
    const ours = cluster.events.filter(({ data }) => data.weightId && data.animalId === animalId);
    // A repeat has the same id, so only an event made twice would count twice.
    const subjects = [...new Map(ours.map(({ id, subject }) => [id, subject])).values()];
    expect(subjects).toHaveLength(written.length);
    expect(subjects.sort()).toEqual(written.map(({ id }) => id).sort());
  }, PATIENCE_MS);
}
