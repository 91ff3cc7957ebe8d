import { ImportRepository } from '#domain/imports/import-repository';
import { success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { systemOnly } from '../../access/policies.js';
import { Allowed } from '../../access/policy.js';
import { Clock } from '../../context/clock.js';
import { Quiet } from '../../logging/quiet.js';
import { CommandHandler } from '../../mediator/handler.js';
import { Command } from '../../mediator/request.js';
import type { Standing } from './turn.js';

/** Answers with null when no import is due. */
@Allowed(systemOnly)
@Quiet()
export class ClaimImportCommand extends Command<Standing | null> {}

@CommandHandler(ClaimImportCommand)
export class ClaimImportHandler {
  constructor(
    private readonly imports: ImportRepository,
    private readonly unitOfWork: UnitOfWork,
    private readonly clock: Clock,
  ) {}

  async execute(): Promise<Result<Standing | null>> {
    const now = this.clock.now();
    const run = await this.imports.findDue(now);
    if (!run) return success(null);

    run.claim(now);
    this.imports.update(run);
    if (run.hasEnded) this.imports.dropUpload(run);
    await this.unitOfWork.saveChanges();
    return success(run.snapshot());
  }
}
