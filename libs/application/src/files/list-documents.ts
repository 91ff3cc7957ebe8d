import { success, type Result } from '#domain/kernel/result';
import { onAnimal } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { QueryWith } from '../mediator/request.js';
import { PageFields, type Page } from '../paging/page.js';
import type { DocumentDto } from './document-dto.js';
import { DocumentReadModel } from './document-read-model.js';

@Allowed(onAnimal('read'))
export class ListDocumentsQuery extends QueryWith(PageFields)<Page<DocumentDto>> {
  @Field(is.id) readonly animalId!: string;
}

@QueryHandler(ListDocumentsQuery)
export class ListDocumentsHandler {
  constructor(private readonly documents: DocumentReadModel) {}

  async execute(query: ListDocumentsQuery): Promise<Result<Page<DocumentDto>>> {
    return success(await this.documents.list(query.animalId, query));
  }
}
