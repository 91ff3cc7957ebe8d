import { rawRequest } from '../support/http.js';

it.each(['/health/live', '/api/v1/me', '/nowhere', '/%zz'])(
  'guards the answer to %s',
  async (path) => {
    const { headers } = await rawRequest(path);

    expect(Object.fromEntries(headers)).toMatchObject({
      'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
      'x-content-type-options': 'nosniff',
      'x-frame-options': 'DENY',
      'referrer-policy': 'no-referrer',
    });
    expect(headers.has('strict-transport-security')).toBe(false);
  },
);

it('lets Swagger UI load its own files, and it needs no inline script', async () => {
  const { headers, body } = await rawRequest('/docs');

  expect(headers.get('content-security-policy')).toMatch(/^default-src 'self';/);
  expect(body).toMatch(/<script src=/);
  expect(body).not.toMatch(/<script(?! src=["']\.?\/)/);
});

it('serves metrics without a token outside production', async () => {
  expect((await rawRequest('/metrics')).body).toContain('# TYPE petfolio_requests_total counter');
});
