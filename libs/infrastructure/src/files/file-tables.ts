import { DOCUMENT_NAME_MAX_LENGTH, type DocumentState } from '#domain/files/document';
import type { MediaType } from '#domain/files/file-format';
import type { PhotoState, PhotoType } from '#domain/files/photo';
import { recordTable } from '../records/record-table.js';
import * as column from '../tables/column.js';
import { ChunkTable } from './chunk-table.js';

export const photosTable = recordTable<PhotoState>({
  name: 'photos',
  resource: 'photo',
  showsInAnimal: true,
  columns: {
    mediaType: column.string<PhotoType>(32),
    width: column.integer,
    height: column.integer,
    size: column.integer,
    sha256: column.string(64),
  },
  uniques: { of_animal: { columns: ['accountId', 'animalId'] } },
});

export const documentsTable = recordTable<DocumentState>({
  name: 'documents',
  resource: 'document',
  columns: {
    name: column.string(DOCUMENT_NAME_MAX_LENGTH),
    mediaType: column.string<MediaType>(32),
    size: column.integer,
  },
  indexes: { by_creation: ['accountId', 'animalId', 'createdAt', 'id'] },
});

export const photoChunksTable = new ChunkTable('photo_chunks', photosTable);
export const documentChunksTable = new ChunkTable('document_chunks', documentsTable);
