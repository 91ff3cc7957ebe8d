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

  /** A PUT would make a new one, so `If-Match` also fails for one that has been deleted. */
  async findOf(animalId: string): Promise<Photo | null> {
    const photo = await this.findWhere([sql`photos.animalId = ${animalId}`]);
    if (!photo) this.assertNotStale(animalId, null);
    return photo;
  }

  putContent({ id }: Photo, variants: PhotoContent): void {
    this.store.session.stage(photoChunksTable.replace, { fileId: id, variants });
  }

  protected override addressOf({ animalId }: PhotoState): string {
    return animalId;
  }
}
