import { judge, median } from '../figures.js';
import { measure } from './measure.js';
import { send, workloadsFor } from './workloads.js';

const [SAMPLES, SAMPLE_SECONDS] = [30, 10];
const STARTS = 7;

/** Five minutes of all four kinds of work at once. */
export async function memory(bench) {
  const database = await bench.database();
  const server = await bench.start('petfolio', database);
  const kinds = Object.values(await workloadsFor(database, bench.keyFile));
  // Five is prime to the number of connections, so each connection gets every kind.
  const mix = kinds[0].flatMap((get, n) => [get, ...kinds.map((kind) => kind[n % kind.length])]);

  const samples = [];
  while (samples.length < SAMPLES) {
    const result = await measure(server, mix, SAMPLE_SECONDS);
    if (!result) throw new Error('An answer was no success.');
    samples.push(result.memory);
  }
  const minutes = [0, 1, 2, 3, 4].map((minute) => median(samples.slice(minute * 6).slice(0, 6)));
  console.log(`\nResident MB, minute by minute: ${minutes.map(Math.round).join(', ')}`);
  judge('Peak resident MB', Math.max(...samples), { atMost: 300 });
  judge('The fifth minute against the second', minutes[4] / minutes[1], { atMost: 1.05 });
}

/** From spawning the process to its first answer that it is ready. */
export async function start(bench) {
  const database = await bench.database();
  const seconds = [];
  while (seconds.length < STARTS) {
    const startedAt = performance.now();
    const server = await bench.start('petfolio', database);
    await send(server, { path: '/health/ready' });
    seconds.push((performance.now() - startedAt) / 1000);
    await server.stop();
  }
  console.log(`\nSeconds from start to ready: ${seconds.map((one) => one.toFixed(2)).join(', ')}`);
  judge('Their median', median(seconds), { atMost: 2 });
}
