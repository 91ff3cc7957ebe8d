import { anything, instance, when } from 'ts-mockito';
import { mockPort } from '#test/support/mocks';
import { AccountExport } from './account-export.js';
import { JsonStream } from './json-stream.js';

it.each([
  ['an account', { id: 'home' }, expect.any(JsonStream)],
  ['nothing for an account that has just been erased', null, null],
])('exports %s', async (_what, account, expected) => {
  const ports = Array.from({ length: 13 }, () => mockPort());
  const [accounts, context] = [ports[0], ports.at(-1)];
  when(accounts.get('home')).thenResolve(account);
  when(context.runWithin(anything(), anything())).thenCall((_, work) => work());
  const exporter = new AccountExport(...ports.map((port) => instance(port)));

  expect(await exporter.of({ accountId: 'home' })).toEqual(expected);
});
