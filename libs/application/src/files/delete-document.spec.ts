import { instance, verify, when } from 'ts-mockito';
import type { AnimalRepository } from '#domain/animals/animal-repository';
import type { DocumentRepository } from '#domain/files/document-repository';
import { FileErrors } from '#domain/files/file-errors';
import { failure, success } from '#domain/kernel/result';
import type { UnitOfWork } from '#domain/kernel/unit-of-work';
import { aDocument } from '#test/fakers/file-entities';
import { mockPort } from '#test/support/mocks';
import { requestOf } from '../mediator/request.js';
import { RecordWriter } from '../records/record-writer.js';
import { DeleteDocumentCommand, DeleteDocumentHandler } from './delete-document.js';

it('DeleteDocumentHandler removes the document, and fails where there is none', async () => {
  const [documents, unitOfWork, document] = [
    mockPort<DocumentRepository>(),
    mockPort<UnitOfWork>(),
    aDocument(),
  ];
  when(documents.find('known')).thenResolve(document);
  const writer = new RecordWriter(instance(mockPort<AnimalRepository>()), instance(unitOfWork));
  const handler = new DeleteDocumentHandler(instance(documents), writer);
  const remove = (documentId) => handler.execute(requestOf(DeleteDocumentCommand, { documentId }));

  expect(await remove('other')).toEqual(failure(FileErrors.noDocument));
  verify(unitOfWork.saveChanges()).never();

  expect(await remove('known')).toEqual(success());
  verify(unitOfWork.saveChanges()).calledAfter(documents.remove(document));
});
