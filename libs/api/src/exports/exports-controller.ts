import { ExportAnimalsQuery } from '#application/exports/export-animals';
import { ExportWeightsQuery } from '#application/exports/export-weights';
import type { Download } from '#application/fields/download';
import { Mediator } from '#application/mediator/mediator';
import type { Result } from '#domain/kernel/result';
import { streamedFile } from '../routing/answers.js';
import { Get, Routes } from '../routing/route.js';

const CSV = {
  description:
    'Text that a spreadsheet would run or round starts with an apostrophe, which an import drops.',
  returns: streamedFile('text/csv'),
};

@Routes('Spreadsheets')
export class ExportsController {
  constructor(private readonly mediator: Mediator) {}

  @Get('accounts/:accountId/export/animals.csv', { summary: 'Export the animals', ...CSV })
  exportAnimals(query: ExportAnimalsQuery): Promise<Result<Download>> {
    return this.mediator.send(query);
  }

  @Get('accounts/:accountId/export/weights.csv', { summary: 'Export the weights', ...CSV })
  exportWeights(query: ExportWeightsQuery): Promise<Result<Download>> {
    return this.mediator.send(query);
  }
}
