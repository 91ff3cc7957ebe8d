import { success } from '#domain/kernel/result';
import { CheckLivenessHandler } from './check-liveness.js';

describe('CheckLivenessHandler', () => {
  it('answers without asking any dependency', async () => {
    expect(await new CheckLivenessHandler().execute()).toEqual(success({ status: 'ok' }));
  });
});
