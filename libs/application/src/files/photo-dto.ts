import { Photo, PHOTO_TYPES, type PhotoType } from '#domain/files/photo';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { mapping } from '../mapping/mapping.js';
import { RecordDto } from '../records/record-dto.js';

export class PhotoDto extends RecordDto {
  @Field(is.oneOf('PhotoType', PHOTO_TYPES)) readonly mediaType!: PhotoType;
  @Field(is.integer(), { description: 'In pixels.', example: 1920 }) readonly width!: number;
  @Field(is.integer(), { example: 2560 }) readonly height!: number;
  @Field(is.integer(), { description: 'In bytes.', example: 482113 }) readonly size!: number;

  @Field(is.string, {
    description: 'Of the full size as it is stored, in hexadecimal.',
    example: '9f86d081884c7d659a2feaa0c55ad015a3bf4f1b2b0b822cd15d6c15b0f00a08',
  })
  readonly sha256!: string;
}

export const toPhotoDto = mapping(Photo, PhotoDto, {});
