import { instance, verify, when } from 'ts-mockito';
import type { PhotoRepository } from '#domain/files/photo-repository';
import { FileErrors } from '#domain/files/file-errors';
import { failure, success } from '#domain/kernel/result';
import type { UnitOfWork } from '#domain/kernel/unit-of-work';
import { aPhoto } from '#test/fakers/file-entities';
import { mockPort } from '#test/support/mocks';
import { requestOf } from '../mediator/request.js';
import { DeletePhotoCommand, DeletePhotoHandler } from './delete-photo.js';

it('DeletePhotoHandler removes the photo, and fails where there is none', async () => {
  const [photos, unitOfWork, photo] = [
    mockPort<PhotoRepository>(),
    mockPort<UnitOfWork>(),
    aPhoto(),
  ];
  when(photos.findOf('known')).thenResolve(photo);
  const handler = new DeletePhotoHandler(instance(photos), instance(unitOfWork));
  const remove = (animalId) => handler.execute(requestOf(DeletePhotoCommand, { animalId }));

  expect(await remove('other')).toEqual(failure(FileErrors.noPhoto));
  verify(unitOfWork.saveChanges()).never();

  expect(await remove('known')).toEqual(success());
  verify(unitOfWork.saveChanges()).calledAfter(photos.remove(photo));
});
