import { ImportRepository } from '#domain/imports/import-repository';
import { success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { systemOnly } from '../../access/policies.js';
import { Allowed } from '../../access/policy.js';
import { Clock } from '../../context/clock.js';
import { Quiet } from '../../logging/quiet.js';
import { CommandHandler } from '../../mediator/handler.js';
import { CommandWith } from '../../mediator/request.js';
import { holdImport, TurnFields, type Standing } from './turn.js';

/** Keeps the lease while the worker reads and stores nothing. */
@Allowed(systemOnly)
@Quiet()
export class RenewImportCommand extends CommandWith(TurnFields)<Standing> {}

@CommandHandler(RenewImportCommand)
export class RenewImportHandler {
  constructor(
    private readonly imports: ImportRepository,
    private readonly unitOfWork: UnitOfWork,
    private readonly clock: Clock,
  ) {}

  async execute(command: RenewImportCommand): Promise<Result<Standing>> {
    const run = await holdImport(this.imports, command, this.clock.now());
    await this.unitOfWork.saveChanges();
    return success(run.snapshot());
  }
}
