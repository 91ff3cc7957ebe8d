import { DoseErrors } from '#domain/doses/dose-errors';
import { found, type Result } from '#domain/kernel/result';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { Query } from '../mediator/request.js';
import type { DoseDto } from './dose-dto.js';
import { onDose } from './dose-policy.js';
import { DoseReadModel } from './dose-read-model.js';

@Allowed(onDose('read'))
export class GetDoseQuery extends Query<DoseDto> {
  @Field(is.id) readonly doseId!: string;
}

@QueryHandler(GetDoseQuery)
export class GetDoseHandler {
  constructor(private readonly doses: DoseReadModel) {}

  async execute({ doseId }: GetDoseQuery): Promise<Result<DoseDto>> {
    return found(await this.doses.get(doseId), DoseErrors.notFound);
  }
}
