import { Injectable } from '@nestjs/common';
import { PhotoReadModel, type PhotoImage } from '#application/files/photo-read-model';
import { Implements } from '#application/wiring/implements';
import type { PhotoSize, PhotoType } from '#domain/files/photo';
import { sql } from '../database/sql.js';
import { Store } from '../unit-of-work/store.js';
import { photoChunksTable } from './file-tables.js';

@Injectable()
@Implements(PhotoReadModel)
export class SqlPhotoReadModel implements PhotoReadModel {
  constructor(private readonly store: Store) {}

  async image(animalId: string, size: PhotoSize): Promise<PhotoImage | null> {
    const photo = sql`photos.animalId = ${animalId}`;
    const file = await photoChunksTable.read(this.store, photo, size, ['mediaType', 'version']);
    if (!file) return null;
    const { row, content } = file;
    return { mediaType: row.mediaType as PhotoType, version: Number(row.version), content };
  }
}
