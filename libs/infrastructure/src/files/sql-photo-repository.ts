import { Injectable } from '@nestjs/common';
import { Implements } from '#application/wiring/implements';
import { Photo, type PhotoContent, type PhotoState } from '#domain/files/photo';
import { PhotoRepository } from '#domain/files/photo-repository';
import { sql } from '../database/sql.js';
import { SqlRepository } from '../repositories/sql-repository.js';
import { Store } from '../tables/store.js';
import { photoChunksTable, photosTable } from './file-tables.js';

@Injectable()
@Implements(PhotoRepository)
export class SqlPhotoRepository extends SqlRepository<PhotoState, Photo> {
  constructor(store: Store) {
    super(store, photosTable, Photo);
  }

  findOf(animalId: string): Promise<Photo | null> {
    return this.findWhere([sql`photos.animalId = ${animalId}`]);
  }

  putContent({ id }: Photo, variants: PhotoContent): void {
    this.store.session.stage(photoChunksTable.replace, { fileId: id, variants });
  }

  protected override addressOf({ animalId }: PhotoState): string {
    return animalId;
  }
}
