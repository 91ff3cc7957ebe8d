import { Injectable } from '@nestjs/common';
import { PhotoDto } from '#application/files/photo-dto';
import { PhotoReadModel, type PhotoImage } from '#application/files/photo-read-model';
import { Implements } from '#application/wiring/implements';
import type { PhotoSize, PhotoType } from '#domain/files/photo';
import { ResourceReadModel } from '../changes/resource-read-model.js';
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
    const file = await photoChunksTable.read(this.store, photo, size, ['mediaType', 'version']);
    if (!file) return null;
    const { row, content } = file;
    return { mediaType: row.mediaType as PhotoType, version: Number(row.version), content };
  }
}
