import type { MissingOption } from '#domain/imports/import-options';
import { ImportRepository } from '#domain/imports/import-repository';
import { success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { systemOnly } from '../../access/policies.js';
import { Allowed } from '../../access/policy.js';
import { Clock } from '../../context/clock.js';
import { CommandHandler } from '../../mediator/handler.js';
import { CommandWith } from '../../mediator/request.js';
import { holdImport, TurnFields, type Standing } from './turn.js';

/** After the last row, or with `error` when the import cannot go on. */
@Allowed(systemOnly)
export class EndImportPassCommand extends CommandWith(TurnFields)<Standing> {
  readonly error?: string;
  readonly missingOption?: MissingOption | null;
}

@CommandHandler(EndImportPassCommand)
export class EndImportPassHandler {
  constructor(
    private readonly imports: ImportRepository,
    private readonly unitOfWork: UnitOfWork,
    private readonly clock: Clock,
  ) {}

  async execute(command: EndImportPassCommand): Promise<Result<Standing>> {
    const run = await holdImport(this.imports, command, this.clock.now());
    if (command.error === undefined) run.finishPass();
    else run.fail(command.error, command.missingOption);

    // The pass that stores will find the rehearsal's warnings again.
    if (run.hasEnded) this.imports.dropUpload(run);
    else this.imports.dropWarnings(run);
    await this.unitOfWork.saveChanges();
    return success(run.snapshot());
  }
}
