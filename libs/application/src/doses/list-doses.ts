import { success, type Result } from '#domain/kernel/result';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { QueryWith } from '../mediator/request.js';
import { onMedication } from '../medications/medication-policy.js';
import { PageFields, type Page } from '../paging/page.js';
import type { DoseDto } from './dose-dto.js';
import { DoseReadModel } from './dose-read-model.js';

@Allowed(onMedication('read'))
export class ListDosesQuery extends QueryWith(PageFields)<Page<DoseDto>> {
  @Field(is.id) readonly medicationId!: string;
}

@QueryHandler(ListDosesQuery)
export class ListDosesHandler {
  constructor(private readonly doses: DoseReadModel) {}

  async execute(query: ListDosesQuery): Promise<Result<Page<DoseDto>>> {
    return success(await this.doses.ofMedication(query.medicationId, query));
  }
}
