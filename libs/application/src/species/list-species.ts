import { SPECIES } from '#domain/animals/animal-details';
import { failure, success, type Result } from '#domain/kernel/result';
import { CARE_PROMPTS } from '#domain/species/care-prompts';
import { signedIn } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { QueryHandler } from '../mediator/handler.js';
import { QueryWith } from '../mediator/request.js';
import { DEFAULT_PAGE_SIZE, PageFields, type Page } from '../paging/page.js';
import { PagingErrors } from '../paging/paging-errors.js';
import type { SpeciesGuideDto } from './species-guide-dto.js';

@Allowed(signedIn)
export class ListSpeciesQuery extends QueryWith(PageFields)<Page<SpeciesGuideDto>> {}

@QueryHandler(ListSpeciesQuery)
export class ListSpeciesHandler {
  execute(query: ListSpeciesQuery): Promise<Result<Page<SpeciesGuideDto>>> {
    const { cursor, limit = DEFAULT_PAGE_SIZE } = query;
    const start = cursor ? SPECIES.findIndex((species) => species === cursor) : 0;
    if (start < 0) return Promise.resolve(failure(PagingErrors.badCursor));

    const items = SPECIES.slice(start, start + limit).map((species) => ({
      species,
      prompts: CARE_PROMPTS[species],
    }));
    return Promise.resolve(success({ items, nextCursor: SPECIES[start + limit] ?? null }));
  }
}
