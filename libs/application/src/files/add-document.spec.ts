import { anything, instance, verify, when } from 'ts-mockito';
import { AnimalErrors } from '#domain/animals/animal-errors';
import type { AnimalRepository } from '#domain/animals/animal-repository';
import type { DocumentRepository } from '#domain/files/document-repository';
import { FileErrors } from '#domain/files/file-errors';
import { DomainError } from '#domain/kernel/problem';
import { failure } from '#domain/kernel/result';
import type { UnitOfWork } from '#domain/kernel/unit-of-work';
import { anAnimal, anId } from '#test/fakers/entities';
import { mockPort } from '#test/support/mocks';
import { requestOf } from '../mediator/request.js';
import { AddDocumentCommand, AddDocumentHandler } from './add-document.js';
import type { Images } from './images.js';

const file = Buffer.from('%PDF-1.7');

function setUp() {
  const animal = anAnimal();
  const animals = mockPort<AnimalRepository>();
  const documents = mockPort<DocumentRepository>();
  const images = mockPort<Images>();
  const unitOfWork = mockPort<UnitOfWork>();
  when(animals.find(animal.id)).thenResolve(animal);
  when(documents.nextId()).thenReturn('new-id');
  when(images.verify(anything())).thenReject(new DomainError(FileErrors.damaged));

  const handler = new AddDocumentHandler(
    instance(animals),
    instance(documents),
    instance(images),
    instance(unitOfWork),
  );
  const add = (fields) =>
    handler.execute(requestOf(AddDocumentCommand, { animalId: animal.id, file, ...fields }));
  return { documents, unitOfWork, add };
}

describe('AddDocumentHandler', () => {
  it('saves the document and its bytes together', async () => {
    const { documents, unitOfWork, add } = setUp();

    expect(await add({ name: 'scan.png' })).toMatchObject({
      value: { id: 'new-id', name: 'scan.png', mediaType: 'application/pdf', size: 8 },
    });
    verify(documents.putContent(anything(), file)).calledAfter(documents.add(anything()));
    verify(unitOfWork.saveChanges()).calledAfter(documents.putContent(anything(), file));
  });

  it('keeps an id that the client chose', async () => {
    expect(await setUp().add({ id: 'mine' })).toMatchObject({ value: { id: 'mine' } });
  });

  it('saves no image that cannot be read', async () => {
    const { unitOfWork, add } = setUp();

    await expect(add({ file: Buffer.from('GIF89a') })).rejects.toThrow(FileErrors.damaged.message);
    verify(unitOfWork.saveChanges()).never();
  });

  it('fails for an animal that is not there', async () => {
    expect(await setUp().add({ animalId: anId() })).toEqual(failure(AnimalErrors.notFound));
  });
});
