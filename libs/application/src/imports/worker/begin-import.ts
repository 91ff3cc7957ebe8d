import type { Findings } from '#domain/imports/import';
import { ImportRepository } from '#domain/imports/import-repository';
import { success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { Allowed } from '../../access/policy.js';
import { Clock } from '../../context/clock.js';
import { Quiet } from '../../logging/quiet.js';
import { CommandHandler } from '../../mediator/handler.js';
import { CommandWith } from '../../mediator/request.js';
import { asUploader } from '../import-policies.js';
import { holdImport, TurnFields, type Standing } from './turn.js';

/** Notes what the survey of the file has found. */
@Allowed(asUploader)
@Quiet()
export class BeginImportCommand extends CommandWith(TurnFields)<Standing> {
  readonly findings!: Findings;
}

@CommandHandler(BeginImportCommand)
export class BeginImportHandler {
  constructor(
    private readonly imports: ImportRepository,
    private readonly unitOfWork: UnitOfWork,
    private readonly clock: Clock,
  ) {}

  async execute(command: BeginImportCommand): Promise<Result<Standing>> {
    const run = await holdImport(this.imports, command, this.clock.now());
    run.begin(command.findings);
    await this.unitOfWork.saveChanges();
    return success(run.snapshot());
  }
}
