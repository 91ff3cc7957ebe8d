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

  @Field(is.string, { description: 'Of the full size as it is stored, in hexadecimal.' })
  readonly sha256!: string;
}

export const toPhotoDto = mapping(Photo, PhotoDto, {});
