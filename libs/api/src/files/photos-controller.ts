import type { Download } from '#application/fields/download';
import { DeletePhotoCommand } from '#application/files/delete-photo';
import { GetPhotoQuery } from '#application/files/get-photo';
import { PHOTO_TYPES } from '#application/files/media-types';
import { PhotoDto } from '#application/files/photo-dto';
import { SetPhotoCommand } from '#application/files/set-photo';
import { Mediator } from '#application/mediator/mediator';
import type { Result } from '#domain/kernel/result';
import { shownFile } from '../routing/answers.js';
import { Delete, Get, Put, Routes } from '../routing/route.js';

@Routes('Files')
export class PhotosController {
  constructor(private readonly mediator: Mediator) {}

  @Put('animals/:animalId/photo', {
    summary: "Set or replace an animal's photo",
    description:
      'The body is the image itself, of at most 10 MB and 100 megapixels. Its type is read from ' +
      'the content. It is turned upright, scaled down to 2560 pixels a side, and loses its ' +
      'location and other metadata.',
    returns: PhotoDto,
  })
  setPhoto(command: SetPhotoCommand): Promise<Result<PhotoDto>> {
    return this.mediator.send(command);
  }

  @Get('animals/:animalId/photo', {
    summary: "Get an animal's photo, or its thumbnail",
    returns: shownFile(...PHOTO_TYPES),
  })
  getPhoto(query: GetPhotoQuery): Promise<Result<Download>> {
    return this.mediator.send(query);
  }

  @Delete('animals/:animalId/photo', { summary: "Delete an animal's photo" })
  deletePhoto(command: DeletePhotoCommand): Promise<Result<undefined>> {
    return this.mediator.send(command);
  }
}
