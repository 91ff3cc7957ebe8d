import { anything, capture, instance, verify, when } from 'ts-mockito';
import type { PhotoRepository } from '#domain/files/photo-repository';
import type { UnitOfWork } from '#domain/kernel/unit-of-work';
import { aPhoto, PHOTO_DETAILS } from '#test/fakers/file-entities';
import { mockPort } from '#test/support/mocks';
import type { RequestContext } from '../context/request-context.js';
import { requestOf } from '../mediator/request.js';
import type { Images } from './images.js';
import { SetPhotoCommand, SetPhotoHandler } from './set-photo.js';

const GIF = Buffer.from('GIF89a');
const content = { full: Buffer.from('full'), thumb: Buffer.from('thumb') };
const keys = { accountId: 'account', animalId: 'animal' };

function setUp(existing, sha256 = 'second') {
  const images = mockPort<Images>();
  const photos = mockPort<PhotoRepository>();
  const unitOfWork = mockPort<UnitOfWork>();
  const context = mockPort<RequestContext>();
  const details = { ...PHOTO_DETAILS, sha256 };
  when(images.develop(GIF, 'image/gif')).thenResolve({ details, content });
  when(photos.findOf('animal')).thenResolve(existing);
  when(photos.nextId()).thenReturn('new-id');
  when(context.scope()).thenReturn({ kind: 'animal', ...keys, role: 'owner', timeZone: 'UTC' });

  const handler = new SetPhotoHandler(
    instance(images),
    instance(photos),
    instance(unitOfWork),
    instance(context),
  );
  const set = (file = GIF) =>
    handler.execute(requestOf(SetPhotoCommand, { animalId: 'animal', file }));
  return { images, photos, unitOfWork, set };
}

describe('SetPhotoHandler', () => {
  it('adds a first photo, with what was developed and not what was sent', async () => {
    const { photos, unitOfWork, set } = setUp(null);

    expect(await set()).toMatchObject({ value: { id: 'new-id', sha256: 'second' } });

    const [photo] = capture(photos.add).last();
    expect(photo.snapshot()).toMatchObject(keys);
    verify(unitOfWork.saveChanges()).calledAfter(photos.putContent(photo, content));
  });

  it('replaces the photo that is there', async () => {
    const photo = aPhoto();
    const { photos, set } = setUp(photo);

    expect(await set()).toMatchObject({ value: { id: photo.id, sha256: 'second' } });
    verify(photos.putContent(photo, content)).calledAfter(photos.update(photo));
  });

  it('saves nothing for the same photo again', async () => {
    const { unitOfWork, set } = setUp(aPhoto(), PHOTO_DETAILS.sha256);

    expect(await set()).toMatchObject({ ok: true });
    verify(unitOfWork.saveChanges()).never();
  });

  it('hands no other format to the decoder', async () => {
    const { images, set } = setUp(null);

    await expect(set(Buffer.from('<svg/>'))).rejects.toThrow('This file is SVG.');
    verify(images.develop(anything(), anything())).never();
  });
});
