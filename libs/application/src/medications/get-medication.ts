import { found, type Result } from '#domain/kernel/result';
import { MedicationErrors } from '#domain/medications/medication-errors';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { Query } from '../mediator/request.js';
import type { MedicationDto } from './medication-dto.js';
import { onMedication } from './medication-policy.js';
import { MedicationReadModel } from './medication-read-model.js';

@Allowed(onMedication('read'))
export class GetMedicationQuery extends Query<MedicationDto> {
  @Field(is.id) readonly medicationId!: string;
}

@QueryHandler(GetMedicationQuery)
export class GetMedicationHandler {
  constructor(private readonly medications: MedicationReadModel) {}

  async execute({ medicationId }: GetMedicationQuery): Promise<Result<MedicationDto>> {
    return found(await this.medications.get(medicationId), MedicationErrors.notFound);
  }
}
