import { DomainError } from '#domain/kernel/problem';
import { FeedCommand, REFUSED } from '#test/support/pipeline';
import { DomainErrorBehaviour } from './domain-error-behaviour.js';

const throwing = (error) =>
  new DomainErrorBehaviour().wrap(FeedCommand, () => Promise.reject(error))(new FeedCommand());

describe('DomainErrorBehaviour', () => {
  it('turns a broken rule into a failed result', async () => {
    expect(await throwing(new DomainError(REFUSED.problem))).toEqual(REFUSED);
  });

  it('does not hide a bug', async () => {
    await expect(throwing(new Error('A bug'))).rejects.toThrow('A bug');
  });
});
