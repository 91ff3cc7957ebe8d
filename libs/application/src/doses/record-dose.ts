import { Dose } from '#domain/doses/dose';
import { alreadyRecordedBy, DoseErrors } from '#domain/doses/dose-errors';
import { DoseRepository } from '#domain/doses/dose-repository';
import { failure, found, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { MedicationErrors } from '#domain/medications/medication-errors';
import { MedicationRepository } from '#domain/medications/medication-repository';
import { Allowed } from '../access/policy.js';
import { Clock } from '../context/clock.js';
import { RequestContext } from '../context/request-context.js';
import { ChosenId } from '../fields/chosen-id.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { MayFail } from '../mediator/may-fail.js';
import { CommandWith } from '../mediator/request.js';
import { onMedication } from '../medications/medication-policy.js';
import type { DoseDto } from './dose-dto.js';
import { DoseFields } from './dose-fields.js';
import { DoseReadModel } from './dose-read-model.js';

@Allowed(onMedication('record'))
@MayFail(DoseErrors.alreadyRecorded)
export class RecordDoseCommand extends CommandWith(DoseFields)<DoseDto> {
  @Field(is.id) readonly medicationId!: string;
  @ChosenId() readonly id?: string;
}

@CommandHandler(RecordDoseCommand)
export class RecordDoseHandler {
  constructor(
    private readonly medications: MedicationRepository,
    private readonly doses: DoseRepository,
    private readonly recorded: DoseReadModel,
    private readonly unitOfWork: UnitOfWork,
    private readonly context: RequestContext,
    private readonly clock: Clock,
  ) {}

  async execute(command: RecordDoseCommand): Promise<Result<DoseDto>> {
    const medication = await this.medications.find(command.medicationId);
    if (!medication) return failure(MedicationErrors.notFound);

    const id = command.id ?? this.doses.nextId();
    const dose = Dose.record(id, medication, command, this.context.userId(), this.clock.today());
    // The loser of a race for the slot is run again, and then finds the winner here.
    const earlier = dose.slot && (await this.recorded.inSlot(medication.id, dose.slot));
    if (earlier) {
      const { recordedBy, outcome, createdAt } = earlier;
      return failure(alreadyRecordedBy(recordedBy?.name ?? null, outcome, createdAt));
    }

    this.doses.add(dose);
    await this.unitOfWork.saveChanges();
    return found(await this.recorded.get(id), DoseErrors.notFound);
  }
}
