import { IMAGE_TYPES, mediaTypeOf } from '#domain/files/file-format';
import { FILE_MAX_BYTES } from '#domain/files/file-limits';
import { Photo } from '#domain/files/photo';
import { PhotoRepository } from '#domain/files/photo-repository';
import { success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { onAnimal } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { RequestContext } from '../context/request-context.js';
import { accountOf } from '../context/scope.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { MayFail } from '../mediator/may-fail.js';
import { Command } from '../mediator/request.js';
import { IMAGE_PROBLEMS, Images } from './images.js';
import { toPhotoDto, type PhotoDto } from './photo-dto.js';

@Allowed(onAnimal('edit'))
@MayFail(...IMAGE_PROBLEMS)
export class SetPhotoCommand extends Command<PhotoDto> {
  @Field(is.id) readonly animalId!: string;
  @Field(is.file(FILE_MAX_BYTES, IMAGE_TYPES)) readonly file!: Uint8Array;
}

@CommandHandler(SetPhotoCommand)
export class SetPhotoHandler {
  constructor(
    private readonly images: Images,
    private readonly photos: PhotoRepository,
    private readonly unitOfWork: UnitOfWork,
    private readonly context: RequestContext,
  ) {}

  async execute({ animalId, file }: SetPhotoCommand): Promise<Result<PhotoDto>> {
    const { details, content } = await this.images.develop(file, mediaTypeOf(file, IMAGE_TYPES));

    let photo = await this.photos.findOf(animalId);
    if (photo?.shows(details)) return success(toPhotoDto(photo));

    if (photo) {
      photo.replaceWith(details);
      this.photos.update(photo);
    } else {
      const { accountId } = accountOf(this.context.scope());
      photo = Photo.of(this.photos.nextId(), { accountId, animalId }, details);
      this.photos.add(photo);
    }
    this.photos.putContent(photo, content);
    await this.unitOfWork.saveChanges();
    return success(toPhotoDto(photo));
  }
}
