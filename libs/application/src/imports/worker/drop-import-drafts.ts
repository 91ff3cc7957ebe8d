import { ImportRepository } from '#domain/imports/import-repository';
import { KnownAnimals } from '#domain/imports/matching/known-animals';
import { success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { systemOnly } from '../../access/policies.js';
import { Allowed } from '../../access/policy.js';
import { Clock } from '../../context/clock.js';
import { Quiet } from '../../logging/quiet.js';
import { CommandHandler } from '../../mediator/handler.js';
import { CommandWith } from '../../mediator/request.js';
import { holdImport, TurnFields } from './turn.js';

/** Drops some of a rehearsal's drafts, and answers whether there were any. */
@Allowed(systemOnly)
@Quiet()
export class DropImportDraftsCommand extends CommandWith(TurnFields)<boolean> {}

@CommandHandler(DropImportDraftsCommand)
export class DropImportDraftsHandler {
  constructor(
    private readonly imports: ImportRepository,
    private readonly known: KnownAnimals,
    private readonly unitOfWork: UnitOfWork,
    private readonly clock: Clock,
  ) {}

  async execute(command: DropImportDraftsCommand): Promise<Result<boolean>> {
    const run = await holdImport(this.imports, command, this.clock.now());
    const hadDrafts = await this.known.dropDrafts(run.id);
    await this.unitOfWork.saveChanges();
    return success(hadDrafts);
  }
}
