import { FeedCommand, LookQuery } from '#test/support/pipeline';
import { PipelineMediator } from './pipeline-mediator.js';
import { PIPELINE } from './pipeline.js';

/** Each behaviour and each bus adds its name to the answer. */
function aMediator(...requests) {
  const bus = (name) => ({ execute: async () => [name] });
  const modules = {
    get: ({ name }) => ({
      wrap: (_type, next) => async (request) => [name, ...(await next(request))],
    }),
  };
  const mediator = new PipelineMediator({ requests }, bus('commands'), bus('queries'), modules);
  mediator.onModuleInit();
  return mediator;
}

it.each([
  ['commands', FeedCommand],
  ['queries', LookQuery],
])('sends %s through every behaviour in order, and then to their bus', async (bus, Type) => {
  expect(await aMediator(Type).send(new Type())).toEqual([
    ...PIPELINE.map(({ name }) => name),
    bus,
  ]);
});

it('refuses a request that it does not know', () => {
  expect(() => aMediator().send(new FeedCommand())).toThrow('FeedCommand is not a known request');
});
