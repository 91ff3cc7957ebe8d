import { success, type Result } from '#domain/kernel/result';
import { signedIn } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { RequestContext } from '../context/request-context.js';
import { QueryHandler } from '../mediator/handler.js';
import { QueryWith } from '../mediator/request.js';
import { PageFields, type Page } from '../paging/page.js';
import type { SharedAnimalDto } from './share-dto.js';
import { SharedAnimalReadModel } from './shared-animal-read-model.js';

@Allowed(signedIn)
export class ListSharedAnimalsQuery extends QueryWith(PageFields)<Page<SharedAnimalDto>> {}

@QueryHandler(ListSharedAnimalsQuery)
export class ListSharedAnimalsHandler {
  constructor(
    private readonly animals: SharedAnimalReadModel,
    private readonly context: RequestContext,
  ) {}

  async execute(query: ListSharedAnimalsQuery): Promise<Result<Page<SharedAnimalDto>>> {
    return success(await this.animals.list(this.context.userId(), query));
  }
}
