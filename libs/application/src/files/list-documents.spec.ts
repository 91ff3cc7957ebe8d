import { instance, when } from 'ts-mockito';
import { success } from '#domain/kernel/result';
import { aDocument } from '#test/fakers/file-entities';
import { mockPort } from '#test/support/mocks';
import { requestOf } from '../mediator/request.js';
import { toDocumentDto } from './document-dto.js';
import type { DocumentReadModel } from './document-read-model.js';
import { ListDocumentsHandler, ListDocumentsQuery } from './list-documents.js';

it("ListDocumentsHandler gives the asked page of the animal's documents", async () => {
  const documents = mockPort<DocumentReadModel>();
  const query = requestOf(ListDocumentsQuery, { animalId: 'animal', limit: 1 });
  const page = { items: [toDocumentDto(aDocument())], nextCursor: 'next' };
  when(documents.list('animal', query)).thenResolve(page);

  expect(await new ListDocumentsHandler(instance(documents)).execute(query)).toEqual(success(page));
});
