import { DocumentRepository } from '#domain/files/document-repository';
import { FileErrors } from '#domain/files/file-errors';
import type { Result } from '#domain/kernel/result';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { Command } from '../mediator/request.js';
import { RecordWriter } from '../records/record-writer.js';
import { onDocument } from './document-policy.js';

@Allowed(onDocument('edit'))
export class DeleteDocumentCommand extends Command {
  @Field(is.id) readonly documentId!: string;
}

@CommandHandler(DeleteDocumentCommand)
export class DeleteDocumentHandler {
  constructor(
    private readonly documents: DocumentRepository,
    private readonly writer: RecordWriter,
  ) {}

  execute({ documentId }: DeleteDocumentCommand): Promise<Result<undefined>> {
    return this.writer.remove(this.documents, documentId, FileErrors.noDocument);
  }
}
