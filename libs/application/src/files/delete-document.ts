import { CommandHandler } from '@nestjs/cqrs';
import { failure, success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { FileErrors } from '#domain/files/file-errors';
import { DocumentRepository } from '#domain/files/document-repository';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { Command } from '../mediator/request.js';
import { onDocument } from './document-policy.js';

@Allowed(onDocument('edit'))
export class DeleteDocumentCommand extends Command {
  @Field(is.id) readonly documentId!: string;
}

@CommandHandler(DeleteDocumentCommand)
export class DeleteDocumentHandler {
  constructor(
    private readonly documents: DocumentRepository,
    private readonly unitOfWork: UnitOfWork,
  ) {}

  async execute({ documentId }: DeleteDocumentCommand): Promise<Result<undefined>> {
    const document = await this.documents.find(documentId);
    if (!document) return failure(FileErrors.noDocument);

    this.documents.remove(document);
    await this.unitOfWork.saveChanges();
    return success();
  }
}
