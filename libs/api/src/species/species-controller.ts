import { Mediator } from '#application/mediator/mediator';
import type { Page } from '#application/paging/page';
import { ListSpeciesQuery } from '#application/species/list-species';
import { SpeciesGuideDto } from '#application/species/species-guide-dto';
import type { Result } from '#domain/kernel/result';
import { pageOf } from '../routing/answers.js';
import { Get, Routes } from '../routing/route.js';

@Routes('Care')
export class SpeciesController {
  constructor(private readonly mediator: Mediator) {}

  @Get('species', {
    summary: 'List the species, each with the questions worth answering in its care notes',
    returns: pageOf(SpeciesGuideDto),
  })
  listSpecies(query: ListSpeciesQuery): Promise<Result<Page<SpeciesGuideDto>>> {
    return this.mediator.send(query);
  }
}
