import { GetCareSheetQuery } from '#application/care-sheet/get-care-sheet';
import type { Download } from '#application/fields/download';
import { Mediator } from '#application/mediator/mediator';
import type { Result } from '#domain/kernel/result';
import { shownFile } from '../routing/answers.js';
import { Get, Routes } from '../routing/route.js';

@Routes('Sharing')
export class CareSheetController {
  constructor(private readonly mediator: Mediator) {}

  @Get('animals/:animalId/care-sheet', {
    summary: 'Get the page to hand to a sitter',
    description:
      'One HTML page for a phone or a printer, with safety notes and allergies first. It has no ' +
      'scripts and loads nothing, so it can be saved and sent on as it is.',
    returns: shownFile('text/html'),
  })
  getCareSheet(query: GetCareSheetQuery): Promise<Result<Download>> {
    return this.mediator.send(query);
  }
}
