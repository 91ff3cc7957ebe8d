import { DatabaseSettings } from '#infrastructure/database/database-settings';
import { Environment } from '#infrastructure/settings/environment';
import { wantsTraces } from '#infrastructure/tracing/tracing-settings';
import { serverSettings } from '#server/composition/server-settings';
import { eventually } from '../support/eventually.js';
import { expectProblem, rawRequest } from '../support/http.js';
import { signUp } from '../support/people.js';
import { fileIn, productionSettings, scrape } from '../support/production.js';
import { REDIS_SERVER } from '../support/real-servers.js';
import { startService } from '../support/service.js';
import { createStorage, MYSQL_SERVER, query } from '../support/storage.js';
import { startTcpProxy } from '../support/tcp-proxy.js';

let storage;
beforeAll(async () => (storage = await createStorage()));
afterAll(() => storage.remove());

describe('a service in production', () => {
  let service;
  let kim;
  let redis;
  const get = (path, headers = {}) => rawRequest(path, { as: kim, headers }, service);

  beforeAll(async () => {
    // An adapter that waits on the network at start must not cost the routes their error handler.
    redis = await startTcpProxy(REDIS_SERVER);
    redis.cut();
    service = await startService({
      ...storage.env,
      ...productionSettings(storage.env.DATA_DIR),
      REDIS_URL: redis.url,
    });
    kim = await signUp({}, service);
  });
  afterAll(() => Promise.all([service.stop('SIGKILL'), redis.close()]));

  it('refuses what its proxy received over plain HTTP, except a probe', async () => {
    const secure = await get('/api/v1/me', { 'X-Forwarded-Proto': 'https' });
    const plain = { 'X-Forwarded-Proto': 'http' };

    expect(secure.status).toBe(200);
    expect(secure.headers.get('strict-transport-security')).toBe('max-age=31536000');
    expectProblem(await get('/api/v1/me', plain), 403, 'request.not_https');
    expect((await get('/health/ready', plain)).status).toBe(200);
  });

  it("keeps its metrics from anyone without the scraper's token", async () => {
    expectProblem(await rawRequest('/metrics', {}, service), 401, 'auth.token_missing');
    expectProblem(await get('/metrics'), 401, 'auth.token_invalid');
  });

  it('counts requests by use case and outcome, refusals before the pipeline too', async () => {
    const { id: animalId } = await kim.addAnimal();
    await kim.api.getAnimal({ animalId });
    await kim.api.getAnimal({ animalId });
    await kim.api.getAnimal({ animalId: kim.accountId });
    await rawRequest(`/api/v1/animals/${animalId}`, {}, service);

    expect(await scrape(service)).toMatchObject({
      'requests_total{use_case="GetAnimalQuery",outcome="ok"}': 2,
      'requests_total{use_case="GetAnimalQuery",outcome="animal.not_found"}': 1,
      'requests_total{use_case="GetAnimalQuery",outcome="auth.token_missing"}': 1,
      'dependency_up{name="redis"}': 0,
      'request_duration_seconds_count{use_case="GetAnimalQuery"}': 3,
      ...(MYSQL_SERVER && { pool_size: 10, 'pool_connections{state="idle"}': expect.any(Number) }),
    });
  });

  it("reports the outbox's lag", async () => {
    const lag = async () => (await scrape(service))['outbox_lag_seconds{handler="send-mail"}'];
    const delivered = "SELECT id FROM outbox WHERE handler = 'send-mail' AND status = 'delivered'";
    await eventually(async () => expect(await query(storage.env, delivered)).toHaveLength(1));
    expect(await lag()).toBe(0);

    const anHourAgo = new Date(Date.now() - 3_600_000).toISOString();
    const holdBack = "UPDATE outbox SET status = 'pending', dueAt = '2999', occurredAt = ?";
    await query(storage.env, holdBack, [anHourAgo]);

    expect(Math.floor((await lag()) / 3600)).toBe(1);
  });

  it('shows neither SQL nor a stack when a statement fails', async () => {
    await query(storage.env, 'ALTER TABLE animals RENAME TO strays');

    const answer = await get(`/api/v1/accounts/${kim.accountId}/animals`);

    expectProblem(answer, 500, 'server.error');
    expect(JSON.stringify(answer.body)).not.toMatch(/animals|select|\.js/i);
  });
});

describe('settings', () => {
  const MYSQL = 'mysql://kim:sesame@db/pets';
  const file = (content) => fileIn(storage.env.DATA_DIR, 'secret', content);
  function read(variables) {
    const environment = new Environment(variables);
    const { mysql } = new DatabaseSettings(environment);
    return { ...serverSettings(environment), mysql, traces: wantsTraces(environment) };
  }

  it('serves no metrics in production without a token, and lets HTTPS be turned off', () => {
    expect(read({ NODE_ENV: 'production' })).toMatchObject({ metrics: undefined, httpsOnly: true });
    expect(read({ NODE_ENV: 'production', HTTPS_ONLY: 'false' }).httpsOnly).toBe(false);
  });

  it('takes a URL from a file, unless that is empty or the URL is also given', () => {
    const both = { DATABASE_URL: MYSQL, DATABASE_URL_FILE: file(`${MYSQL}\n`) };

    expect(read({ ...both, DATABASE_URL: '' }).mysql.password).toBe('sesame');
    expect(() => read(both)).toThrow('DATABASE_URL_FILE cannot be set beside DATABASE_URL');
    expect(() => read({ DATABASE_URL_FILE: file('\n') })).toThrow('names an empty file');
  });

  it.each([
    [false, {}],
    [true, { OTEL_TRACES_EXPORTER: 'otlp' }],
    [true, { OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: 'http://collector/v1/traces' }],
    [false, { OTEL_EXPORTER_OTLP_ENDPOINT: 'http://collector', OTEL_TRACES_EXPORTER: 'none' }],
    [false, { OTEL_EXPORTER_OTLP_ENDPOINT: 'http://collector', OTEL_SDK_DISABLED: 'true' }],
  ])('has tracing %s with %j', (expected, variables) => {
    expect(read(variables).traces).toBe(expected);
  });

  it.each([
    ['TRUSTED_PROXIES', { TRUSTED_PROXIES: 'nginx' }],
    ['TRUSTED_PROXIES', { TRUSTED_PROXIES: '10.0.0.0/33' }],
    ['METRICS_TOKEN', { METRICS_TOKEN: 'short' }],
    ['DATABASE_URL', { DATABASE_URL: `${MYSQL}?ssl=true` }],
    ['DATABASE_URL', { DATABASE_URL: 'mysql://10.0.0.5/pets', DATABASE_TLS: 'true' }],
    ['DATABASE_CA_FILE', { DATABASE_URL: MYSQL, DATABASE_CA_FILE: __filename }],
    [
      'OTEL_EXPORTER_OTLP_PROTOCOL',
      { OTEL_TRACES_EXPORTER: 'otlp', OTEL_EXPORTER_OTLP_PROTOCOL: 'grpc' },
    ],
  ])('refuses %s in %j', (name, variables) => {
    expect(() => read(variables)).toThrow(`The setting ${name} `);
  });
});
