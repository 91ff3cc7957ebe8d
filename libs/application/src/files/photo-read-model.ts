import type { PhotoSize, PhotoType } from '#domain/files/photo';

export interface PhotoImage {
  readonly mediaType: PhotoType;
  readonly version: number;
  readonly createdAt: string;
  readonly content: Uint8Array;
}

export abstract class PhotoReadModel {
  abstract image(animalId: string, size: PhotoSize): Promise<PhotoImage | null>;
}
