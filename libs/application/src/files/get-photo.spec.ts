import { instance, when } from 'ts-mockito';
import { FileErrors } from '#domain/files/file-errors';
import { failure, success } from '#domain/kernel/result';
import { mockPort } from '#test/support/mocks';
import { requestOf } from '../mediator/request.js';
import type { PhotoReadModel } from './photo-read-model.js';
import { GetPhotoHandler, GetPhotoQuery } from './get-photo.js';

it('GetPhotoHandler gives the full size unless asked for another, or fails', async () => {
  const photos = mockPort<PhotoReadModel>();
  const image = (size) =>
    ({ mediaType: 'image/png', version: 1, content: Buffer.from(size) }) as const;
  when(photos.image('known', 'full')).thenResolve(image('full'));
  when(photos.image('known', 'thumb')).thenResolve(image('thumb'));
  const get = (fields) =>
    new GetPhotoHandler(instance(photos)).execute(requestOf(GetPhotoQuery, fields));

  expect(await get({ animalId: 'known' })).toEqual(success(image('full')));
  expect(await get({ animalId: 'known', size: 'thumb' })).toEqual(success(image('thumb')));
  expect(await get({ animalId: 'other' })).toEqual(failure(FileErrors.noPhoto));
});
