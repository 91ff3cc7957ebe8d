import { Injectable } from '@nestjs/common';
import { PhotoDto } from '#application/files/photo-dto';
import { PhotoReadModel, type PhotoImage } from '#application/files/photo-read-model';
import { Implements } from '#application/wiring/implements';
import type { PhotoSize } from '#domain/files/photo';
import { ResourceReadModel } from '../changes/resource-read-model.js';
import type { Row } from '../database/database.js';
import { sql } from '../database/sql.js';
import { columnsFor } from '../projections/columns-for.js';
import { Store } from '../tables/store.js';
import { photoChunksTable, photosTable } from './file-tables.js';

@Injectable()
@Implements(PhotoReadModel)
export class SqlPhotoReadModel extends ResourceReadModel<PhotoDto> implements PhotoReadModel {
  constructor(private readonly store: Store) {
    super(store, columnsFor(photosTable, PhotoDto));
  }

  async image(animalId: string, size: PhotoSize): Promise<PhotoImage | null> {
    const photo = sql`photos.animalId = ${animalId}`;
    const file = await photoChunksTable.read(this.store, photo, size, [
      'mediaType',
      'version',
      'createdAt',
    ]);
    if (!file) return null;
    const { mediaType, version, createdAt } = file.row as Row & Omit<PhotoImage, 'content'>;
    return { mediaType, version, createdAt, content: file.content };
  }
}
