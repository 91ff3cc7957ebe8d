import { success, type Result } from '#domain/kernel/result';
import { onAnimal } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { QueryWith } from '../mediator/request.js';
import { PageFields, type Page } from '../paging/page.js';
import type { CareNoteDto } from './care-note-dto.js';
import { CareNoteReadModel } from './care-note-read-model.js';

@Allowed(onAnimal('read'))
export class ListCareNotesQuery extends QueryWith(PageFields)<Page<CareNoteDto>> {
  @Field(is.id) readonly animalId!: string;
}

@QueryHandler(ListCareNotesQuery)
export class ListCareNotesHandler {
  constructor(private readonly notes: CareNoteReadModel) {}

  async execute(query: ListCareNotesQuery): Promise<Result<Page<CareNoteDto>>> {
    return success(await this.notes.list(query.animalId, query));
  }
}
