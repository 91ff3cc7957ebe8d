import { success, type Result } from '#domain/kernel/result';
import { onAnimal } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { QueryWith } from '../mediator/request.js';
import { PageFields, type Page } from '../paging/page.js';
import type { MedicationDto } from './medication-dto.js';
import { MedicationReadModel } from './medication-read-model.js';

@Allowed(onAnimal('read'))
export class ListMedicationsQuery extends QueryWith(PageFields)<Page<MedicationDto>> {
  @Field(is.id) readonly animalId!: string;
}

@QueryHandler(ListMedicationsQuery)
export class ListMedicationsHandler {
  constructor(private readonly medications: MedicationReadModel) {}

  async execute(query: ListMedicationsQuery): Promise<Result<Page<MedicationDto>>> {
    return success(await this.medications.list(query.animalId, query));
  }
}
