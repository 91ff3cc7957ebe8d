import { instance, when } from 'ts-mockito';
import { FileErrors } from '#domain/files/file-errors';
import { failure, success } from '#domain/kernel/result';
import { aDocument } from '#test/fakers/file-entities';
import { mockPort } from '#test/support/mocks';
import { requestOf } from '../mediator/request.js';
import { toDocumentDto } from './document-dto.js';
import type { DocumentReadModel } from './document-read-model.js';
import { GetDocumentHandler, GetDocumentQuery } from './get-document.js';

it('GetDocumentHandler gives the document, or fails', async () => {
  const [documents, document] = [mockPort<DocumentReadModel>(), toDocumentDto(aDocument())];
  when(documents.get(document.id)).thenResolve(document);
  const get = (documentId) =>
    new GetDocumentHandler(instance(documents)).execute(
      requestOf(GetDocumentQuery, { documentId }),
    );

  expect(await get(document.id)).toEqual(success(document));
  expect(await get('other')).toEqual(failure(FileErrors.noDocument));
});
