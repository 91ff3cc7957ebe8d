import { once } from 'node:events';
import { SMTPServer } from 'smtp-server';
import { eventually } from '../support/eventually.js';
import { outagesOf } from '../support/log.js';
import { anonymous, signUp } from '../support/people.js';
import { startService } from '../support/service.js';
import { createStorage, query } from '../support/storage.js';
import { startTcpProxy } from '../support/tcp-proxy.js';

const recipients = [];
let smtp, proxy, storage, service;

beforeAll(async () => {
  smtp = new SMTPServer({
    disabledCommands: ['STARTTLS', 'AUTH'],
    disableReverseLookup: true,
    closeTimeout: 1,
    onData(stream, { envelope }, done) {
      recipients.push(envelope.rcptTo[0].address);
      stream.on('end', done).resume();
    },
  }).on('error', () => undefined);
  await once(smtp.listen(0, '127.0.0.1'), 'listening');
  proxy = await startTcpProxy(`smtp://127.0.0.1:${smtp.server.address().port}`);
  proxy.cut();
  storage = await createStorage();
  service = await startService({ ...storage.env, SMTP_URL: proxy.url });
});

afterAll(async () => {
  await service.stop();
  await Promise.all([proxy.close(), storage.remove(), new Promise((done) => smtp.close(done))]);
});

it('holds mail back while the server is down, and sends it when it returns', async () => {
  const state = async () => (await anonymous(service).checkReadiness()).body.dependencies.smtp;
  const first = await signUp({}, service);
  await eventually(async () => expect(await state()).toBe('degraded'));
  const second = await signUp({}, service);
  const attempts = "SELECT attempts FROM outbox WHERE handler = 'send-mail' ORDER BY id";
  await eventually(async () => {
    expect(await query(storage.env, attempts)).toEqual([{ attempts: 1 }, { attempts: 0 }]);
  });

  proxy.restore();
  await eventually(() => expect(recipients.toSorted()).toEqual([first.email, second.email].sort()));
  expect(await state()).toBe('up');
  expect(outagesOf(service, 'smtp')).toEqual(['down', 'back']);
});
