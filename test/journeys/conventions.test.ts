import { readFileSync } from 'node:fs';
import { document } from '../support/contract.js';
import { eventually } from '../support/eventually.js';
import { expectInvalid, expectProblem, rawRequest, sendAndClose } from '../support/http.js';
import { anonymous, sharedService, signUp } from '../support/people.js';

const login = (init) => rawRequest('/api/v1/auth/login', { method: 'POST', body: '{}', ...init });

describe("the framework's own refusals are problem documents", () => {
  it.each([
    ['GET', '/api/v1/unicorns', undefined],
    ['POST', '/api/v1/unicorns', '{broken'],
    ['PUT', '/api/v1/auth/login', '{}'],
  ])('%s %s has no route', async (method, path, body) => {
    expectProblem(await rawRequest(path, { method, body }), 404, 'route.not_found');
  });

  it('a malformed URL', async () => {
    expectInvalid(await rawRequest('/api/v1/animals/%zz'), 'url');
  });

  it('a body that is too large', async () => {
    const body = JSON.stringify({ email: 'x'.repeat(101 * 1024) });

    expectProblem(await login({ body }), 413, 'request.too_large');
  });

  it.each(['text/plain', 'application/x-www-form-urlencoded', 'json'])(
    'a body of %s',
    async (type) => {
      const answer = await login({ headers: { 'Content-Type': type } });

      expectProblem(answer, 415, 'request.unsupported_media_type');
    },
  );

  it('headers that are too large', async () => {
    expectProblem(
      await login({ headers: { Cookie: 'x'.repeat(20_000) } }),
      431,
      'request.too_large',
    );
  });

  it('bytes that are not HTTP', async () => {
    expect(await sendAndClose('miaow\r\n\r\n')).toMatch(
      /^HTTP\/1.1 400 .*problem\+json.*"request.invalid"/s,
    );
  });
});

describe('X-Request-Id', () => {
  const idFor = async (headers) => (await anonymous().getMe({}, { headers })).body.requestId;

  it('is made when there is none, or when it is unfit', async () => {
    const ids = [await idFor({}), await idFor({ 'X-Request-Id': 'x'.repeat(129) })];

    for (const id of ids) expect(id).toMatch(/^[\da-f]{8}-[\da-f]{4}-7/);
    expect(ids[0]).not.toBe(ids[1]);
  });

  it("is returned, and marks the request's one log line, which has no payload", async () => {
    const { api, accountId, userId } = await signUp();
    const requestId = `trace-${userId}`;
    const animal = { accountId, species: 'cat', name: `Private ${userId}` };

    const { headers } = await api.createAnimal(animal, { headers: { 'X-Request-Id': requestId } });

    expect(headers.get('x-request-id')).toBe(requestId);
    await eventually(() => {
      const log = readFileSync(sharedService().logFile, 'utf8');
      const lines = log
        .split('\n')
        .filter((line) => line.includes(requestId) && line.includes('CreateAnimalCommand'));
      expect(lines.map((line) => JSON.parse(line))).toMatchObject([
        { userId, outcome: 'ok', durationMs: expect.any(Number) },
      ]);
      expect(log.includes(animal.name)).toBe(false);
    }, 5000);
  });
});

describe('CORS in development', () => {
  const Origin = 'http://localhost:5173';

  it('answers a preflight from localhost without a token', async () => {
    const { status, headers } = await rawRequest('/api/v1/me', {
      method: 'OPTIONS',
      headers: {
        Origin,
        'Access-Control-Request-Method': 'PATCH',
        'Access-Control-Request-Headers': 'authorization,if-match',
      },
    });

    expect(status).toBe(204);
    expect(Object.fromEntries(headers)).toMatchObject({
      'access-control-allow-origin': Origin,
      'access-control-allow-methods': expect.stringContaining('PATCH'),
      'access-control-allow-headers': 'authorization,if-match',
    });
  });

  it('lets a browser read a refusal and the headers that it needs', async () => {
    const { status, headers } = await rawRequest('/api/v1/me', { headers: { Origin } });

    expect([status, headers.get('access-control-allow-origin')]).toEqual([401, Origin]);
    expect(headers.get('access-control-expose-headers')).toMatch(/ETag.*Location.*X-Request-Id/);
  });

  it('allows no other origin', async () => {
    const { headers } = await rawRequest('/health/live', {
      headers: { Origin: 'http://localhost.example.org' },
    });

    expect(headers.get('access-control-allow-origin')).toBeNull();
  });
});

describe('the documentation', () => {
  it('leads from / to Swagger UI, whose script is served too', async () => {
    const location = (await rawRequest('/')).headers.get('location');

    const { body } = await rawRequest(location);

    expect(location).toBe('/docs');
    const script = /src=["']([^"']*swagger-ui-bundle\.js)/.exec(body)[1];
    expect((await rawRequest(script, { method: 'HEAD' })).status).toBe(200);
  });

  it('serves the committed OpenAPI document', async () => {
    expect((await rawRequest('/openapi.json')).body).toEqual(document);
  });
});
