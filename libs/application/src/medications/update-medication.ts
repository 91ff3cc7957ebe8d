import { mapped, type Result } from '#domain/kernel/result';
import { MedicationErrors } from '#domain/medications/medication-errors';
import { MedicationRepository } from '#domain/medications/medication-repository';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { PatchOf } from '../mediator/request.js';
import { RecordWriter } from '../records/record-writer.js';
import { toMedicationDto, type MedicationDto } from './medication-dto.js';
import { MedicationFields } from './medication-fields.js';
import { onMedication } from './medication-policy.js';

@Allowed(onMedication('edit'))
export class UpdateMedicationCommand extends PatchOf(MedicationFields)<MedicationDto> {
  @Field(is.id) readonly medicationId!: string;
}

@CommandHandler(UpdateMedicationCommand)
export class UpdateMedicationHandler {
  constructor(
    private readonly medications: MedicationRepository,
    private readonly writer: RecordWriter,
  ) {}

  async execute(command: UpdateMedicationCommand): Promise<Result<MedicationDto>> {
    const updated = await this.writer.update(
      this.medications,
      command.medicationId,
      MedicationErrors.notFound,
      (medication) => medication.change(command),
    );
    return mapped(updated, toMedicationDto);
  }
}
