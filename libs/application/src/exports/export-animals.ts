import { ANIMALS_CSV } from '#domain/exports/csv';
import { success, type Result } from '#domain/kernel/result';
import { onAccount } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { RequestContext } from '../context/request-context.js';
import type { Download } from '../fields/download.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { Query } from '../mediator/request.js';
import { csvDownload } from './csv-download.js';
import { ExportReadModel } from './export-read-model.js';

@Allowed(onAccount('read'))
export class ExportAnimalsQuery extends Query<Download> {
  @Field(is.id) readonly accountId!: string;
}

@QueryHandler(ExportAnimalsQuery)
export class ExportAnimalsHandler {
  constructor(
    private readonly readModel: ExportReadModel,
    private readonly context: RequestContext,
  ) {}

  async execute(): Promise<Result<Download>> {
    const read = this.readModel.animals.bind(this.readModel);
    return success(await csvDownload('animals.csv', ANIMALS_CSV, read, this.context));
  }
}
