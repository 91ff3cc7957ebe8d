import { once } from 'node:events';
import { SMTPServer } from 'smtp-server';
import { fakeEmail } from '../fakers/input.js';
import { eventually } from '../support/eventually.js';
import { parseMail } from '../support/mail.js';
import { signUp } from '../support/people.js';
import { startService } from '../support/service.js';
import { createStorage, query } from '../support/storage.js';
import { invite } from '../support/teams.js';

const inbox = [];
let storage, settings, smtp, service, owner;
let greet = (proceed) => proceed();

async function startSmtp(port = 0) {
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    closeTimeout: 1,
    onConnect: (_session, done) => greet(done),
    onAuth: ({ username, password }, _session, done) =>
      password === 'p@ss word' ? done(null, { user: username }) : done(new Error('Who?')),
    onRcptTo: ({ address }, _session, done) =>
      done(address.startsWith('nobody@') ? new Error('No such mailbox') : null),
    onData: (stream, _session, done) =>
      parseMail(stream).then((mail) => {
        inbox.push(mail);
        done();
      }, done),
  });
  // A killed service resets its connections.
  server.on('error', () => undefined);
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    port: server.server.address().port,
    stop: () => new Promise((resolve) => server.close(resolve)),
  };
}

function received(email) {
  return eventually(() => {
    const mails = inbox.filter(({ to }) => to.text === email);
    expect(mails).toHaveLength(1);
    return mails[0];
  });
}

function queued(email, expected) {
  return eventually(async () => {
    const sql = "SELECT * FROM outbox WHERE handler = 'send-mail' AND data LIKE ?";
    expect(await query(storage.env, sql, [`%${email}%`])).toMatchObject(expected);
  });
}

beforeAll(async () => {
  [storage, smtp] = await Promise.all([createStorage(), startSmtp()]);
  settings = {
    ...storage.env,
    SMTP_URL: `smtp://petfolio:p%40ss%20word@127.0.0.1:${smtp.port}`,
    APP_URL: 'https://pets.example.org/app/',
  };
  service = await startService(settings);
  owner = await signUp({}, service);
  await received(owner.email);
});

afterAll(async () => {
  await service.stop();
  await Promise.all([smtp.stop(), storage.remove()]);
});

it('answers the request while the mail server has not even greeted', async () => {
  const held = [];
  greet = (proceed) => held.push(proceed);

  const { email, token } = await invite(owner);

  await eventually(() => expect(held).toHaveLength(1));
  greet = (proceed) => proceed();
  held[0]();
  const mail = await received(email);
  expect(mail.link).toBe(`https://pets.example.org/app/invitations/accept?token=${token}`);
  expect(mail.from.value).toEqual([{ name: 'Petfolio', address: 'no-reply@pets.example.org' }]);
});

it('parks at once a mail whose mailbox does not exist', async () => {
  await invite(owner, 'nobody@example.org');

  await queued('nobody@example.org', [{ status: 'parked', attempts: 1 }]);
});

it('delivers an invitation made with the mail server down, after the service was killed', async () => {
  const email = fakeEmail();
  await smtp.stop();
  const { token } = await invite(owner, email);
  await queued(email, [{ status: 'pending', lastError: expect.stringContaining('ECONNREFUSED') }]);
  await service.stop('SIGKILL');
  expect(service.output()).toMatch(/"handler":"send-mail","outcome":"error"/);
  expect(service.output()).not.toMatch(RegExp(`${token}|p@ss|p%40ss`));

  smtp = await startSmtp(smtp.port);
  service = await startService(settings);

  expect(await received(email)).toMatchObject({ token });
  await queued(email, []);
});
