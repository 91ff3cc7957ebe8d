import { Document } from '#domain/files/document';
import { Photo } from '#domain/files/photo';
import { anAnimal, anId } from './entities.js';

export const PHOTO_DETAILS = {
  mediaType: 'image/png',
  width: 60,
  height: 40,
  size: 900,
  sha256: 'first',
} as const;

export function aPhoto() {
  return Photo.of(anId(), anAnimal().keys, PHOTO_DETAILS);
}

export function aDocument(details = {}) {
  return Document.file(anId(), anAnimal(), { mediaType: 'application/pdf', size: 9, ...details });
}
