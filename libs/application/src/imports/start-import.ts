import { AnimalErrors } from '#domain/animals/animal-errors';
import { AnimalRepository } from '#domain/animals/animal-repository';
import { Import } from '#domain/imports/import';
import { ImportErrors } from '#domain/imports/import-errors';
import { IMPORT_MAX_BYTES } from '#domain/imports/import-limits';
import { ImportRepository } from '#domain/imports/import-repository';
import { failure, success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { onAccount } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Clock } from '../context/clock.js';
import { RequestContext } from '../context/request-context.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { MayFail } from '../mediator/may-fail.js';
import { CommandWith } from '../mediator/request.js';
import { toImportDto, type ImportDto } from './import-dto.js';
import { ImportOptionFields, optionsOf } from './import-option-fields.js';
import { Sheets } from './sheets.js';

@Allowed(onAccount('edit'))
@MayFail(ImportErrors.notATable, ImportErrors.workbookTooLarge, AnimalErrors.notFound)
export class StartImportCommand extends CommandWith(ImportOptionFields)<ImportDto> {
  @Field(is.id) readonly accountId!: string;
  @Field(is.file(IMPORT_MAX_BYTES, ['application/octet-stream'])) readonly file!: Uint8Array;
}

@CommandHandler(StartImportCommand)
export class StartImportHandler {
  constructor(
    private readonly imports: ImportRepository,
    private readonly animals: AnimalRepository,
    private readonly sheets: Sheets,
    private readonly unitOfWork: UnitOfWork,
    private readonly context: RequestContext,
    private readonly clock: Clock,
  ) {}

  async execute(command: StartImportCommand): Promise<Result<ImportDto>> {
    const { accountId, animalId, file } = command;
    if (animalId !== undefined) {
      const animal = await this.animals.find(animalId);
      if (!animal || animal.isDeleted) return failure(AnimalErrors.notFound);
    }
    const fault = await this.sheets.inspect(file);
    if (fault) return failure(fault);

    const [id, userId] = [this.imports.nextId(), this.context.userId()];
    const run = Import.queue(
      { id, accountId, userId, options: optionsOf(command) },
      this.clock.today(),
    );
    this.imports.add(run);
    this.imports.addUpload(run, file);
    await this.unitOfWork.saveChanges();
    return success(toImportDto(run));
  }
}
