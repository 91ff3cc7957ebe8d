import { FileErrors } from '#domain/files/file-errors';
import type { MediaType } from '#domain/files/file-format';
import type { PhotoContent, PhotoDetails } from '#domain/files/photo';

export const IMAGE_PROBLEMS = [
  FileErrors.unsupported,
  FileErrors.tooManyPixels,
  FileErrors.damaged,
] as const;

export interface DevelopedPhoto {
  readonly details: PhotoDetails;
  readonly content: PhotoContent;
}

/** Both refuse an image that is damaged or has too many pixels. Both are slow: save afterwards. */
export abstract class Images {
  abstract verify(image: Uint8Array): Promise<void>;
  /** Upright, without metadata, and in each size. */
  abstract develop(image: Uint8Array, mediaType: MediaType): Promise<DevelopedPhoto>;
}
