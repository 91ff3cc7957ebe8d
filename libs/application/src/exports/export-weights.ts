import { WEIGHTS_CSV } from '#domain/exports/csv';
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
export class ExportWeightsQuery extends Query<Download> {
  @Field(is.id) readonly accountId!: string;
}

@QueryHandler(ExportWeightsQuery)
export class ExportWeightsHandler {
  constructor(
    private readonly readModel: ExportReadModel,
    private readonly context: RequestContext,
  ) {}

  async execute(): Promise<Result<Download>> {
    const read = this.readModel.weights.bind(this.readModel);
    return success(await csvDownload('weights.csv', WEIGHTS_CSV, read, this.context));
  }
}
