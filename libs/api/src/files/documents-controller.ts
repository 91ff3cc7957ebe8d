import type { Download } from '#application/fields/download';
import { AddDocumentCommand } from '#application/files/add-document';
import { DeleteDocumentCommand } from '#application/files/delete-document';
import { DocumentDto } from '#application/files/document-dto';
import { DownloadDocumentQuery } from '#application/files/download-document';
import { GetDocumentQuery } from '#application/files/get-document';
import { ListDocumentsQuery } from '#application/files/list-documents';
import { DOCUMENT_TYPES } from '#application/files/media-types';
import { Mediator } from '#application/mediator/mediator';
import type { Page } from '#application/paging/page';
import type { Result } from '#domain/kernel/result';
import { pageOf, savedFile } from '../routing/answers.js';
import { Delete, Get, Post, Routes } from '../routing/route.js';

@Routes('Files')
export class DocumentsController {
  constructor(private readonly mediator: Mediator) {}

  @Post('animals/:animalId/documents', {
    summary: 'Add a document',
    description:
      'The body is the PDF or image itself, of at most 10 MB. Its type is read from the content, ' +
      'and it is kept byte for byte.',
    returns: DocumentDto,
    location: 'documents/{id}',
  })
  addDocument(command: AddDocumentCommand): Promise<Result<DocumentDto>> {
    return this.mediator.send(command);
  }

  @Get('animals/:animalId/documents', {
    summary: 'List the documents of an animal, newest first',
    returns: pageOf(DocumentDto),
  })
  listDocuments(query: ListDocumentsQuery): Promise<Result<Page<DocumentDto>>> {
    return this.mediator.send(query);
  }

  @Get('documents/:documentId', {
    summary: "Read a document's name, type and size",
    returns: DocumentDto,
  })
  getDocument(query: GetDocumentQuery): Promise<Result<DocumentDto>> {
    return this.mediator.send(query);
  }

  @Get('documents/:documentId/content', {
    summary: 'Download a document',
    returns: savedFile(...DOCUMENT_TYPES),
  })
  downloadDocument(query: DownloadDocumentQuery): Promise<Result<Download>> {
    return this.mediator.send(query);
  }

  @Delete('documents/:documentId', { summary: 'Delete a document' })
  deleteDocument(command: DeleteDocumentCommand): Promise<Result<undefined>> {
    return this.mediator.send(command);
  }
}
