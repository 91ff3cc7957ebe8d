import { success, type Result } from '#domain/kernel/result';
import { onAnimal } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { QueryWith } from '../mediator/request.js';
import { PageFields, type Page } from '../paging/page.js';
import type { VaccinationDto } from './vaccination-dto.js';
import { VaccinationReadModel } from './vaccination-read-model.js';

@Allowed(onAnimal('read'))
export class ListVaccinationsQuery extends QueryWith(PageFields)<Page<VaccinationDto>> {
  @Field(is.id) readonly animalId!: string;
}

@QueryHandler(ListVaccinationsQuery)
export class ListVaccinationsHandler {
  constructor(private readonly vaccinations: VaccinationReadModel) {}

  async execute(query: ListVaccinationsQuery): Promise<Result<Page<VaccinationDto>>> {
    return success(await this.vaccinations.list(query.animalId, query));
  }
}
