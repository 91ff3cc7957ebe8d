import { readFileSync, truncateSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import autocannon from 'autocannon';
import { query } from '../../test/support/storage.js';
import { median } from '../figures.js';

export const CONNECTIONS = 32;
const IDLE_SECONDS = 3;
const MICROSECONDS_PER_TICK = 10_000;

function residentMb({ child }) {
  return /VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))[1] / 1024;
}

function cpuMicroseconds({ child }) {
  const fields = readFileSync(`/proc/${child.pid}/stat`, 'utf8').split(') ')[1].split(' ');
  return (Number(fields[11]) + Number(fields[12])) * MICROSECONDS_PER_TICK;
}

async function statementsSoFar({ env }) {
  return Number((await query(env, "SHOW GLOBAL STATUS LIKE 'Questions'"))[0].Value);
}

/** How many statements a second reach the database with no load: the background jobs' polling. */
async function idleRateOf(server) {
  const before = await statementsSoFar(server);
  await sleep(IDLE_SECONDS * 1000);
  return ((await statementsSoFar(server)) - before) / IDLE_SECONDS;
}

/** Loads one server. If any answer is not a success, the round is void and the result is null. */
export async function measure(server, requests, seconds, idleRate = 0) {
  const [statements, cpu] = [await statementsSoFar(server), cpuMicroseconds(server)];
  let connection = 0;
  const result = await autocannon({
    url: server.url,
    connections: CONNECTIONS,
    duration: seconds,
    // Each connection has a share of its own, so that they do not all ask for one row at once.
    setupClient(client) {
      const turn = connection++ % Math.min(CONNECTIONS, requests.length);
      const share = requests.filter((_, n) => n % CONNECTIONS === turn);
      client.setRequests(share.map((request) => ({ ...request })));
    },
  });
  const answers = result['2xx'];
  const counted = (await statementsSoFar(server)) - statements - idleRate * result.duration;
  const measured = {
    perSecond: answers / result.duration,
    p99: result.latency.p99,
    cpu: (cpuMicroseconds(server) - cpu) / answers,
    statements: counted / result.requests.sent,
    memory: residentMb(server),
  };
  truncateSync(server.logFile);
  return result.non2xx + result.errors > 0 || answers === 0 ? null : measured;
}

/**
 * Loads each `[server, requests]` in turn, round after round, starting with another each time.
 * Gives the results of each, from the rounds in which every answer was a success.
 */
export async function interleaved(contestants, { rounds, seconds, warmUp }) {
  for (const [server, requests] of contestants) await measure(server, requests, warmUp);

  const idleRate = await idleRateOf(contestants[0][0]);
  const results = contestants.map(() => []);
  for (let round = 0; round < rounds; round++) {
    const taken = [];
    for (let turn = 0; turn < contestants.length; turn++) {
      const n = (round + turn) % contestants.length;
      taken[n] = await measure(...contestants[n], seconds, idleRate);
    }
    if (taken.includes(null)) console.log(`Round ${round + 1} is void: an answer was no success.`);
    else taken.forEach((result, n) => results[n].push(result));
  }
  if (results[0].length <= rounds / 2) throw new Error('Most rounds were void.');
  return results;
}

/** The median, over the rounds, of one's throughput divided by the other's in the same round. */
export function ratioOf(one, other) {
  return median(one.map(({ perSecond }, round) => perSecond / other[round].perSecond));
}
