import { instance } from 'ts-mockito';
import { mockPort } from '../support/mocks.js';

it('does not hang when a mocked port is awaited', async () => {
  const port = instance(mockPort());

  expect((await Promise.resolve(port)) === port).toBe(true);
}, 5000);
