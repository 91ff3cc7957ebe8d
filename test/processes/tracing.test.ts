import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { fakeSignUp } from '../fakers/input.js';
import { ok } from '../support/client.js';
import { mailTo } from '../support/mail.js';
import { anonymous } from '../support/people.js';
import { startService } from '../support/service.js';
import { createStorage } from '../support/storage.js';

const [TRACE, UNSAMPLED, CALLER] = ['a1'.repeat(16), 'b2'.repeat(16), 'c3'.repeat(8)];
const user = fakeSignUp();
const exported = [];
const named = (name) => spans.filter((span) => span.name === name);
let spans;

const collector = createServer(async (request, response) => {
  exported.push(...(await json(request)).resourceSpans);
  response.end('{}');
});

beforeAll(async () => {
  await once(collector.listen(0, '127.0.0.1'), 'listening');
  const storage = await createStorage();
  const service = await startService({
    ...storage.env,
    OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${collector.address().port}`,
    OTEL_SERVICE_NAME: 'petfolio-staging',
    // So spans arrive only because stopping sends what is left.
    OTEL_BSP_SCHEDULE_DELAY: '600000',
  });
  try {
    const api = anonymous(service);
    const under = (traceparent) => ({ headers: { traceparent } });
    const { email, password } = user;
    await ok(api.register(user, under(`00-${TRACE}-${CALLER}-01`)));
    await ok(api.login({ email, password }, under(`00-${UNSAMPLED}-${CALLER}-00`)));
    await ok(api.login({ email, password }, under('malformed')));
    await ok(api.checkReadiness());
    await mailTo(email, /./, { service });
  } finally {
    await service.stop();
    await storage.remove();
  }
  spans = exported.flatMap(({ scopeSpans }) => scopeSpans.flatMap((scope) => scope.spans));
});
afterAll(() => collector.close());

it("runs one trace from a traceparent, through the mediator and the outbox, to the event's handler", () => {
  const traced = spans.filter(({ traceId }) => traceId === TRACE);
  const lineOf = (span) => {
    const parent = traced.find(({ spanId }) => spanId === span.parentSpanId);
    return [...(parent ? lineOf(parent) : [span.parentSpanId]), span.name];
  };

  expect(traced.map(lineOf)).toContainEqual([
    CALLER,
    'RegisterCommand',
    'user.registered',
    'SendVerificationCommand',
    'mail.queued',
  ]);
});

it("follows the caller's choice not to sample, and starts afresh after a malformed header", () => {
  expect(named('LoginCommand')).toHaveLength(1);
  expect(named('LoginCommand')[0].parentSpanId).toBeUndefined();
});

it('names the service, and exports no probe and no payload', () => {
  const name = { key: 'service.name', value: { stringValue: 'petfolio-staging' } };

  expect(exported[0].resource.attributes).toContainEqual(name);
  expect(named('CheckReadinessQuery')).toEqual([]);
  expect(JSON.stringify(exported)).not.toContain(user.email);
});
