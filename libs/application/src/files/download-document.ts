import { fileNameOf } from '#domain/files/document';
import { FileErrors } from '#domain/files/file-errors';
import { failure, success, type Result } from '#domain/kernel/result';
import { Allowed } from '../access/policy.js';
import type { Download } from '../fields/download.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { Query } from '../mediator/request.js';
import { onDocument } from './document-policy.js';
import { DocumentReadModel } from './document-read-model.js';

@Allowed(onDocument('read'))
export class DownloadDocumentQuery extends Query<Download> {
  @Field(is.id) readonly documentId!: string;
}

@QueryHandler(DownloadDocumentQuery)
export class DownloadDocumentHandler {
  constructor(private readonly documents: DocumentReadModel) {}

  async execute({ documentId }: DownloadDocumentQuery): Promise<Result<Download>> {
    const document = await this.documents.get(documentId);
    const content = document && (await this.documents.content(documentId));
    if (!content) return failure(FileErrors.noDocument);

    const { mediaType, version, createdAt } = document;
    return success({ mediaType, version, createdAt, content, fileName: fileNameOf(document) });
  }
}
