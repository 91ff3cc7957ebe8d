import { FileErrors } from '#domain/files/file-errors';
import { found, type Result } from '#domain/kernel/result';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { Query } from '../mediator/request.js';
import type { DocumentDto } from './document-dto.js';
import { onDocument } from './document-policy.js';
import { DocumentReadModel } from './document-read-model.js';

@Allowed(onDocument('read'))
export class GetDocumentQuery extends Query<DocumentDto> {
  @Field(is.id) readonly documentId!: string;
}

@QueryHandler(GetDocumentQuery)
export class GetDocumentHandler {
  constructor(private readonly documents: DocumentReadModel) {}

  async execute({ documentId }: GetDocumentQuery): Promise<Result<DocumentDto>> {
    return found(await this.documents.get(documentId), FileErrors.noDocument);
  }
}
