import { judge, median } from '../figures.js';
import { interleaved, ratioOf } from './measure.js';
import { send, workloadsFor } from './workloads.js';

const AT_MOST = { atMost: 1.3 };

async function lastPageOf(server, first) {
  let request = first;
  for (;;) {
    const { nextCursor } = await send(server, request);
    if (nextCursor === null) return request;
    request = { ...first, path: `${first.path}&cursor=${nextCursor}` };
  }
}

/** Petfolio against itself: on ten times the data, and on the last page of the large account. */
export async function growth(bench) {
  const sizes = [];
  for (const factor of [1, 10]) {
    const database = await bench.database(factor);
    const server = await bench.start('petfolio', database);
    sizes.push({ server, workloads: await workloadsFor(database, bench.keyFile) });
  }

  async function report(name, contestants) {
    const results = await interleaved(contestants, bench);
    const rates = results.map((rounds) => Math.round(median(rounds.map((r) => r.perSecond))));
    judge(`${name} (${rates.join(' and ')} requests/s)`, ratioOf(...results), AT_MOST);
  }

  console.log('\nTime taken, as a multiple');
  for (const work of bench.works) {
    const contestants = sizes.map(({ server, workloads }) => [server, workloads[work]]);
    await report(`${work} on ten times the data`, contestants);
  }
  const { server, workloads } = sizes[1];
  const pages = [workloads.list, [await lastPageOf(server, workloads.list[0])]];
  await report(
    'The last page against the first',
    pages.map((page) => [server, page]),
  );
}
