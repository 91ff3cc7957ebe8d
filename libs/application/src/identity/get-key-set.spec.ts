import { instance, when } from 'ts-mockito';
import { success } from '#domain/kernel/result';
import { mockPort } from '#test/support/mocks';
import type { AccessTokens } from './access-tokens.js';
import { GetKeySetHandler } from './get-key-set.js';

describe('GetKeySetHandler', () => {
  it('lists every key that is accepted', async () => {
    const keys = ['new', 'old'].map((kid) => ({ kid, kty: 'EC', alg: 'ES256', use: 'sig' }));
    const accessTokens = mockPort<AccessTokens>();
    when(accessTokens.publicKeys()).thenReturn(keys);

    expect(await new GetKeySetHandler(instance(accessTokens)).execute()).toEqual(success({ keys }));
  });
});
