import { success } from '#domain/kernel/result';
import { FeedCommand, LookQuery } from '#test/support/pipeline';
import { Field } from './field.js';
import * as is from './kinds.js';
import { ValidationBehaviour } from './validation-behaviour.js';

class NamedCommand extends FeedCommand {
  @Field(is.name) name!: string;
}

describe('ValidationBehaviour', () => {
  const send = (type, next) => new ValidationBehaviour().wrap(type, next)(new type());

  it('stops a bad request before its handler', async () => {
    const next = jest.fn();

    expect(await send(NamedCommand, next)).toMatchObject({
      problem: { errors: { name: ['is required'] } },
    });
    expect(next).not.toHaveBeenCalled();
  });

  it('runs a request that has no fields', async () => {
    expect(await send(LookQuery, async () => success('seen'))).toEqual(success('seen'));
  });
});
