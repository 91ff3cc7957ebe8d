import { FileErrors } from '#domain/files/file-errors';
import { PhotoRepository } from '#domain/files/photo-repository';
import { failure, success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { onAnimal } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { MayFail } from '../mediator/may-fail.js';
import { Command } from '../mediator/request.js';

@Allowed(onAnimal('edit'))
@MayFail(FileErrors.noPhoto)
export class DeletePhotoCommand extends Command {
  @Field(is.id) readonly animalId!: string;
}

@CommandHandler(DeletePhotoCommand)
export class DeletePhotoHandler {
  constructor(
    private readonly photos: PhotoRepository,
    private readonly unitOfWork: UnitOfWork,
  ) {}

  async execute({ animalId }: DeletePhotoCommand): Promise<Result<undefined>> {
    const photo = await this.photos.findOf(animalId);
    if (!photo) return failure(FileErrors.noPhoto);

    this.photos.remove(photo);
    await this.unitOfWork.saveChanges();
    return success();
  }
}
