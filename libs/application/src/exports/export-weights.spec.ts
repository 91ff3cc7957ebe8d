import { text } from 'node:stream/consumers';
import { instance, when } from 'ts-mockito';
import { mockPort } from '#test/support/mocks';
import type { RequestContext } from '../context/request-context.js';
import { ExportWeightsHandler } from './export-weights.js';
import type { ExportReadModel } from './export-read-model.js';

describe('ExportWeightsHandler', () => {
  it('writes each weight as it was entered, with its animal', async () => {
    const readModel = mockPort<ExportReadModel>();
    const animal = { animalId: 'a', reference: null, name: 'Miso', species: 'cat' };
    const weight = { measuredOn: '2024-01-31', time: null, value: 1.234, unit: 'g', note: '-1' };
    when(readModel.weights()).thenResolve({ items: [{ ...animal, ...weight }], nextCursor: null });

    const handler = new ExportWeightsHandler(
      instance(readModel),
      instance(mockPort<RequestContext>()),
    );
    const { value } = await handler.execute();

    expect(value.fileName).toBe('weights.csv');
    expect(await text(value.content)).toContain("a,,Miso,cat,2024-01-31,,1.2340,g,'-1\r\n");
  });
});
