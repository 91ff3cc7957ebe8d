import { instance, when } from 'ts-mockito';
import { FileErrors } from '#domain/files/file-errors';
import { failure, success } from '#domain/kernel/result';
import { aDocument } from '#test/fakers/file-entities';
import { mockPort } from '#test/support/mocks';
import { requestOf } from '../mediator/request.js';
import { toDocumentDto } from './document-dto.js';
import type { DocumentReadModel } from './document-read-model.js';
import { DownloadDocumentHandler, DownloadDocumentQuery } from './download-document.js';

function download(document, content) {
  const documents = mockPort<DocumentReadModel>();
  when(documents.get('id')).thenResolve(document);
  when(documents.content('id')).thenResolve(content);
  const query = requestOf(DownloadDocumentQuery, { documentId: 'id' });
  return new DownloadDocumentHandler(instance(documents)).execute(query);
}

describe('DownloadDocumentHandler', () => {
  const document = toDocumentDto(aDocument({ name: 'page.html' }));

  it('gives the bytes under a name that fits their type', async () => {
    const content = Buffer.from('%PDF-');

    expect(await download(document, content)).toEqual(
      success({
        mediaType: 'application/pdf',
        fileName: 'page.html.pdf',
        version: 0,
        createdAt: document.createdAt,
        content,
      }),
    );
  });

  it('fails for a document that is not there, or that goes while it is read', async () => {
    expect(await download(null, null)).toEqual(failure(FileErrors.noDocument));
    expect(await download(document, null)).toEqual(failure(FileErrors.noDocument));
  });
});
