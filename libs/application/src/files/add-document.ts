import { AnimalErrors } from '#domain/animals/animal-errors';
import { AnimalRepository } from '#domain/animals/animal-repository';
import { Document, DOCUMENT_NAME_MAX_LENGTH } from '#domain/files/document';
import { DocumentRepository } from '#domain/files/document-repository';
import { DOCUMENT_TYPES, mediaTypeOf } from '#domain/files/file-format';
import { FILE_MAX_BYTES } from '#domain/files/file-limits';
import { failure, success, type Result } from '#domain/kernel/result';
import { StorageErrors } from '#domain/kernel/storage-errors';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { onAnimal } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { ChosenId } from '../fields/chosen-id.js';
import { Field, Optional } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { MayFail } from '../mediator/may-fail.js';
import { Command } from '../mediator/request.js';
import { toDocumentDto, type DocumentDto } from './document-dto.js';
import { IMAGE_PROBLEMS, Images } from './images.js';

@Allowed(onAnimal('edit'))
@MayFail(...IMAGE_PROBLEMS, StorageErrors.idTaken)
export class AddDocumentCommand extends Command<DocumentDto> {
  @Field(is.id) readonly animalId!: string;
  @Field(is.file(FILE_MAX_BYTES, DOCUMENT_TYPES)) readonly file!: Uint8Array;

  @Optional(is.text(DOCUMENT_NAME_MAX_LENGTH), {
    description: 'What to call it. It has no say in the type.',
    example: 'Blood test',
  })
  readonly name?: string;

  @ChosenId() readonly id?: string;
}

@CommandHandler(AddDocumentCommand)
export class AddDocumentHandler {
  constructor(
    private readonly animals: AnimalRepository,
    private readonly documents: DocumentRepository,
    private readonly images: Images,
    private readonly unitOfWork: UnitOfWork,
  ) {}

  async execute(command: AddDocumentCommand): Promise<Result<DocumentDto>> {
    const animal = await this.animals.find(command.animalId);
    if (!animal) return failure(AnimalErrors.notFound);

    const { file, name, id = this.documents.nextId() } = command;
    const mediaType = mediaTypeOf(file, DOCUMENT_TYPES);
    if (mediaType !== 'application/pdf') await this.images.verify(file);

    const document = Document.file(id, animal, { name, mediaType, size: file.length });
    this.documents.add(document);
    this.documents.putContent(document, file);
    await this.unitOfWork.saveChanges();
    return success(toDocumentDto(document));
  }
}
