import { Repository } from '../kernel/repository.js';
import type { Photo, PhotoContent } from './photo.js';

export abstract class PhotoRepository extends Repository<Photo> {
  abstract findOf(animalId: string): Promise<Photo | null>;
  /** Stages the bytes of a photo that was just added or updated, in place of any it had. */
  abstract putContent(photo: Photo, content: PhotoContent): void;
}
