import { once } from 'node:events';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import { fakeSignUp } from '../fakers/input.js';
import { eventually } from '../support/eventually.js';
import { signUp } from '../support/people.js';
import { startService } from '../support/service.js';
import { createStorage, query } from '../support/storage.js';

const PROBE = 'GET /health/live HTTP/1.1\r\nHost: localhost\r\n\r\n';
let storage;
let service;

beforeEach(async () => (storage = await createStorage()));
afterEach(async () => {
  await service.stop('SIGKILL');
  await storage.remove();
});

const serve = async (settings = {}) =>
  (service = await startService({ ...storage.env, ...settings }));

async function open() {
  const socket = connect(Number(new URL(service.url).port), '127.0.0.1');
  await once(socket, 'connect');
  return socket;
}

async function afterAnswerTo(request) {
  const socket = await open();
  socket.write(request);
  await once(socket, 'data');
  return socket.pause();
}

/** A sign-up that the service has begun to read. The function sends its body. */
async function halfSent() {
  const body = JSON.stringify(fakeSignUp());
  const socket = await afterAnswerTo(
    'POST /api/v1/auth/register HTTP/1.1\r\nHost: localhost\r\nExpect: 100-continue\r\n' +
      `Content-Type: application/json\r\nContent-Length: ${Buffer.byteLength(body)}\r\n\r\n`,
  );
  return () => {
    socket.write(body);
    return text(socket);
  };
}

async function terminate() {
  service.child.kill('SIGTERM');
  await eventually(() => expect(open().then((socket) => socket.destroy())).rejects.toThrow());
}

it('finishes a request, closes idle and unused connections, and exits with 0', async () => {
  await serve();
  const [unused, idle, finish] = [await open(), await afterAnswerTo(PROBE), await halfSent()];

  await terminate();

  expect(await Promise.all([text(unused), text(idle)])).toEqual(['', '']);
  expect(await finish()).toMatch(/^HTTP\/1.1 201 .*connection: close/is);
  expect(await service.exited).toBe(0);
  expect(await query(storage.env, 'SELECT id FROM users')).toHaveLength(1);
});

it('answers one more request on a connection that a proxy has kept', async () => {
  await serve({ TRUSTED_PROXIES: '127.0.0.1' });
  const kept = await afterAnswerTo(PROBE);

  await terminate();
  kept.write(PROBE);

  expect(await text(kept)).toMatch(/^HTTP\/1.1 200 .*connection: close/is);
  expect(await service.exited).toBe(0);
});

it('finishes the job that it is doing', async () => {
  let accept;
  const smtp = new SMTPServer({
    disabledCommands: ['AUTH', 'STARTTLS'],
    disableReverseLookup: true,
    onData: (message, _session, done) => message.resume().on('end', () => (accept = done)),
  });
  await once(smtp.listen(0, '127.0.0.1'), 'listening');
  try {
    await serve({ SMTP_URL: `smtp://127.0.0.1:${smtp.server.address().port}` });
    await signUp({}, service);
    await eventually(() => expect(accept).toBeDefined());

    await terminate();
    accept();

    expect(await service.exited).toBe(0);
    const mails = await query(storage.env, "SELECT status FROM outbox WHERE handler = 'send-mail'");
    expect(mails).toEqual([{ status: 'delivered' }]);
  } finally {
    smtp.close();
  }
});

it('gives up at its deadline, and says so', async () => {
  await serve({ SHUTDOWN_TIMEOUT_SECONDS: '1' });
  const finish = await halfSent();

  expect(await service.stop()).toBe(1);
  expect(service.output()).toContain('Stopped with work unfinished');
  expect(await finish().catch(() => '')).toBe('');
});
