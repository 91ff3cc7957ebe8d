import type { Result } from '#domain/kernel/result';
import { MedicationErrors } from '#domain/medications/medication-errors';
import { MedicationRepository } from '#domain/medications/medication-repository';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { Command } from '../mediator/request.js';
import { RecordWriter } from '../records/record-writer.js';
import { onMedication } from './medication-policy.js';

@Allowed(onMedication('edit'))
export class DeleteMedicationCommand extends Command {
  @Field(is.id) readonly medicationId!: string;
}

@CommandHandler(DeleteMedicationCommand)
export class DeleteMedicationHandler {
  constructor(
    private readonly medications: MedicationRepository,
    private readonly writer: RecordWriter,
  ) {}

  execute({ medicationId }: DeleteMedicationCommand): Promise<Result<undefined>> {
    return this.writer.remove(this.medications, medicationId, MedicationErrors.notFound);
  }
}
