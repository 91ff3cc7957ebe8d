import { deepStrictEqual } from 'node:assert';
import { judge, median } from '../figures.js';
import { interleaved, ratioOf } from './measure.js';
import { send, workloadsFor } from './workloads.js';

async function assertSameAnswers(servers, [request]) {
  const made = request.method === 'POST' ? { id: '', createdAt: '', updatedAt: '' } : {};
  const answers = [];
  for (const server of servers) answers.push({ ...(await send(server, request)), ...made });
  for (const answer of answers.slice(1)) deepStrictEqual(answer, answers[0]);
}

function summaryOf(rounds) {
  const all = (name) => rounds.map((round) => round[name]);
  return {
    'requests/s': Math.round(median(all('perSecond'))),
    spread: [Math.min, Math.max].map((end) => Math.round(end(...all('perSecond')))).join('-'),
    'p99 ms': median(all('p99')),
    'CPU µs': Math.round(median(all('cpu'))),
    statements: Number(median(all('statements')).toFixed(1)),
    'peak MB': Math.round(Math.max(...all('memory'))),
  };
}

/** Petfolio against the floor and against conventional Nest, on the same data. */
export async function compare(bench) {
  const names = ['petfolio', 'floor', 'conventional', 'floor apart'];
  const database = await bench.database();
  const servers = [];
  for (const name of names) servers.push(await bench.start(name, database));

  const workloads = await workloadsFor(database, bench.keyFile);
  for (const work of bench.works) {
    const running = work === 'get' ? servers : servers.slice(0, -1);
    await assertSameAnswers(running, workloads[work]);
    const contestants = running.map((server) => [server, workloads[work]]);
    const results = await interleaved(contestants, bench);
    const [petfolio, floor, conventional, apart] = results;

    console.log(`\n${work}`);
    console.table(Object.fromEntries(results.map((rounds, n) => [names[n], summaryOf(rounds)])));
    const isRead = work !== 'write';
    judge('Against the floor', ratioOf(petfolio, floor), { atLeast: isRead ? 0.7 : 0.6 });
    if (apart) console.log(`Against the floor apart: ${ratioOf(petfolio, apart).toFixed(2)}`);
    if (!isRead) continue;
    judge('Against conventional Nest', ratioOf(petfolio, conventional), { atLeast: 2.5 });
    judge('Statements', summaryOf(petfolio).statements, { atMost: 2 });
  }
}
