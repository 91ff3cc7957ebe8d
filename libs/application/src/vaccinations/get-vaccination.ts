import { found, type Result } from '#domain/kernel/result';
import { VaccinationErrors } from '#domain/vaccinations/vaccination-errors';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { Query } from '../mediator/request.js';
import type { VaccinationDto } from './vaccination-dto.js';
import { onVaccination } from './vaccination-policy.js';
import { VaccinationReadModel } from './vaccination-read-model.js';

@Allowed(onVaccination('read'))
export class GetVaccinationQuery extends Query<VaccinationDto> {
  @Field(is.id) readonly vaccinationId!: string;
}

@QueryHandler(GetVaccinationQuery)
export class GetVaccinationHandler {
  constructor(private readonly vaccinations: VaccinationReadModel) {}

  async execute({ vaccinationId }: GetVaccinationQuery): Promise<Result<VaccinationDto>> {
    return found(await this.vaccinations.get(vaccinationId), VaccinationErrors.notFound);
  }
}
