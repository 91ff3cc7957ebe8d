import { FileErrors } from '#domain/files/file-errors';
import { LONGEST_SIDE, PHOTO_SIZES, type PhotoSize } from '#domain/files/photo';
import { found, type Result } from '#domain/kernel/result';
import { onAnimal } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import type { Download } from '../fields/download.js';
import { Field, Optional } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { MayFail } from '../mediator/may-fail.js';
import { Query } from '../mediator/request.js';
import { PhotoReadModel } from './photo-read-model.js';

@Allowed(onAnimal('read'))
@MayFail(FileErrors.noPhoto)
export class GetPhotoQuery extends Query<Download> {
  @Field(is.id) readonly animalId!: string;

  @Optional(is.oneOf('PhotoSize', PHOTO_SIZES), {
    description: `\`thumb\` has at most ${LONGEST_SIDE.thumb} pixels a side. The default is \`full\`.`,
  })
  readonly size?: PhotoSize;
}

@QueryHandler(GetPhotoQuery)
export class GetPhotoHandler {
  constructor(private readonly photos: PhotoReadModel) {}

  async execute({ animalId, size = 'full' }: GetPhotoQuery): Promise<Result<Download>> {
    return found(await this.photos.image(animalId, size), FileErrors.noPhoto);
  }
}
