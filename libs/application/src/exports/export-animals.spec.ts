import { text } from 'node:stream/consumers';
import { anything, instance, when } from 'ts-mockito';
import { anAnimal } from '#test/fakers/entities';
import { mockPort } from '#test/support/mocks';
import type { RequestContext } from '../context/request-context.js';
import { ExportAnimalsHandler } from './export-animals.js';
import type { ExportReadModel } from './export-read-model.js';

describe('ExportAnimalsHandler', () => {
  it('streams page after page, each in the scope of the request', async () => {
    const readModel = mockPort<ExportReadModel>();
    const context = mockPort<RequestContext>();
    const scope = { kind: 'account', accountId: 'own' };
    const pageOf = (name, nextCursor) => ({ items: [anAnimal({ name }).snapshot()], nextCursor });
    when(readModel.animals()).thenResolve(pageOf('Miso', 'next'));
    when(readModel.animals('next')).thenResolve(pageOf('Rex', null));
    when(context.scope()).thenReturn(scope);
    when(context.runAs(anything(), anything())).thenCall((_, work) => work());
    when(context.runWithin(scope, anything())).thenCall((_, work) => work());

    const { value } = await new ExportAnimalsHandler(
      instance(readModel),
      instance(context),
    ).execute();

    expect(await text(value.content)).toMatch(
      /^\uFEFF?id,reference,name,.*\r\n.*Miso.*\r\n.*Rex.*\r\n$/,
    );
  });
});
