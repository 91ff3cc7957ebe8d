// For the api layer, which documents them and may not import the domain.
export { DOCUMENT_TYPES } from '#domain/files/file-format';
export { PHOTO_TYPES } from '#domain/files/photo';
