import { AnimalRepository } from '#domain/animals/animal-repository';
import type { Import } from '#domain/imports/import';
import { ImportRepository } from '#domain/imports/import-repository';
import { KnownAnimals } from '#domain/imports/matching/known-animals';
import { mergeRows, type Merged } from '#domain/imports/matching/merge-rows';
import type { ReadRow } from '#domain/imports/rows/entry';
import { success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { WeightEntry } from '#domain/weights/weight-entry';
import { WeightRepository } from '#domain/weights/weight-repository';
import { Allowed } from '../../access/policy.js';
import { Clock } from '../../context/clock.js';
import { Quiet } from '../../logging/quiet.js';
import { CommandHandler } from '../../mediator/handler.js';
import { CommandWith } from '../../mediator/request.js';
import { asUploader } from '../import-policies.js';
import { holdImport, TurnFields, type Standing } from './turn.js';

/** One batch. Its animals, weights, warnings and progress commit together, so none is doubled. */
@Allowed(asUploader)
@Quiet()
export class ImportRowsCommand extends CommandWith(TurnFields)<Standing> {
  readonly rows!: readonly ReadRow[];
}

@CommandHandler(ImportRowsCommand)
export class ImportRowsHandler {
  constructor(
    private readonly imports: ImportRepository,
    private readonly known: KnownAnimals,
    private readonly animals: AnimalRepository,
    private readonly weights: WeightRepository,
    private readonly unitOfWork: UnitOfWork,
    private readonly clock: Clock,
  ) {}

  async execute(command: ImportRowsCommand): Promise<Result<Standing>> {
    const run = await holdImport(this.imports, command, this.clock.now());
    const making = { today: this.clock.today(), nextId: () => this.animals.nextId() };
    const merged = await mergeRows(run, command.rows, this.known, making);

    const { changed, created, warnings } = merged.batch;
    if (run.isRehearsing) this.known.draft(run, [...changed.values(), ...created.values()]);
    else this.store(run, merged);
    this.imports.addWarnings(run, run.snapshot().warningCount, warnings);
    run.advance(merged.progress);
    await this.unitOfWork.saveChanges();
    return success(run.snapshot());
  }

  private store(run: Import, { batch, weighings }: Merged): void {
    const today = this.clock.today();
    for (const { animal } of batch.changed.values()) this.animals.update(animal);
    for (const { animal } of batch.created.values()) this.animals.add(animal);
    this.known.link(run, batch.links);
    for (const { animal, weighing } of weighings) {
      this.weights.add(WeightEntry.record(this.weights.nextId(), animal, weighing, today));
    }
  }
}
