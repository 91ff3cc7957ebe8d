import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { guardedFetch } from './guarded-fetch.js';

it('stops asking a server that has failed three times in a row', async () => {
  const statuses = [500, 500, 200, 500, 500, 500];
  const server = createServer((_request, response) => {
    response.writeHead(statuses.shift() ?? 200, { connection: 'close' }).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const fetch = guardedFetch();

  try {
    for (const status of [...statuses]) expect((await fetch(url, {})).status).toBe(status);
    await expect(fetch(url, {})).rejects.toThrow('circuit breaker is open');
  } finally {
    server.close();
  }
});
