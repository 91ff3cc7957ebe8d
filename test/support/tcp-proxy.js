import { once } from 'node:events';
import { connect, createServer } from 'node:net';

const DEFAULT_PORTS = { 'mysql:': 3306, 'redis:': 6379, 'amqp:': 5672, 'smtp:': 25, 'http:': 80 };

/**
 * Stands between the service and the server at `target`, so that a test can break the way there and
 * leave the server alone. Its `url` is the target's, with the proxy's address.
 *
 * - `cut()` drops every connection, and each new one, as a server that has died does.
 * - `stall()` keeps connections open and passes nothing, as a network that drops packets does.
 * - `strand()` stalls the open connections only, as a failover does.
 * - `restore()` passes bytes again, those that were held too.
 */
export async function startTcpProxy(target) {
  const url = new URL(target);
  const upstream = { host: url.hostname, port: Number(url.port || DEFAULT_PORTS[url.protocol]) };
  const sockets = new Set();
  let state = 'open';

  function forward(from, to) {
    sockets.add(from);
    from.on('data', (bytes) => to.write(bytes));
    from.on('error', () => to.destroy());
    from.on('close', () => {
      sockets.delete(from);
      to.end();
    });
    if (state === 'stalled') from.pause();
  }

  const server = createServer({ noDelay: true }, (client) => {
    if (state === 'cut') return void client.resetAndDestroy();
    const onward = connect({ ...upstream, noDelay: true });
    forward(client, onward);
    forward(onward, client);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  url.host = `127.0.0.1:${server.address().port}`;

  const become = (next, act) => () => {
    state = next;
    for (const socket of sockets) act(socket);
  };
  const cut = become('cut', (socket) => socket.destroy());
  return {
    url: url.href,
    cut,
    stall: become('stalled', (socket) => socket.pause()),
    strand: become('open', (socket) => socket.pause()),
    restore: become('open', (socket) => socket.resume()),
    async close() {
      cut();
      await once(server.close(), 'close');
    },
  };
}
