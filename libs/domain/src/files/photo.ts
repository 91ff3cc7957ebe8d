import type { AboutAnimal } from '../animals/animal-events.js';
import { Entity } from '../kernel/entity.js';
import type { RecordState } from '../records/record-state.js';
import type { Dimensions } from './file-limits.js';

export const PHOTO_TYPES = ['image/jpeg', 'image/png', 'image/webp'] as const;
export type PhotoType = (typeof PHOTO_TYPES)[number];

export const PHOTO_SIZES = ['full', 'thumb'] as const;
export type PhotoSize = (typeof PHOTO_SIZES)[number];

/** In pixels. A smaller image is not enlarged. */
export const LONGEST_SIDE: Readonly<Record<PhotoSize, number>> = { full: 2560, thumb: 320 };

export interface PhotoDetails extends Dimensions {
  mediaType: PhotoType;
  size: number;
  sha256: string;
}

export type PhotoContent = Readonly<Record<PhotoSize, Uint8Array>>;
export type PhotoState = RecordState & PhotoDetails;

/** An animal's one photo. It is its own aggregate, so a new one leaves the animal's version alone. */
export class Photo extends Entity<PhotoState> {
  static of(id: string, animal: AboutAnimal, details: PhotoDetails): Photo {
    return new Photo({ id, ...animal, ...details });
  }

  shows({ sha256 }: PhotoDetails): boolean {
    return this.state.sha256 === sha256;
  }

  replaceWith(details: PhotoDetails): void {
    this.apply(details);
  }
}
