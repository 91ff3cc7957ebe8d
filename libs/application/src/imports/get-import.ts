import { ImportErrors } from '#domain/imports/import-errors';
import { found, type Result } from '#domain/kernel/result';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { Query } from '../mediator/request.js';
import type { ImportDto } from './import-dto.js';
import { readsImport } from './import-policies.js';
import { ImportReadModel } from './import-read-model.js';

@Allowed(readsImport)
export class GetImportQuery extends Query<ImportDto> {
  @Field(is.id) readonly importId!: string;
}

@QueryHandler(GetImportQuery)
export class GetImportHandler {
  constructor(private readonly imports: ImportReadModel) {}

  async execute({ importId }: GetImportQuery): Promise<Result<ImportDto>> {
    return found(await this.imports.get(importId), ImportErrors.notFound);
  }
}
