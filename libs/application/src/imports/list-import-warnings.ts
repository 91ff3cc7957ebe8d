import { success, type Result } from '#domain/kernel/result';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { QueryWith } from '../mediator/request.js';
import { PageFields, type Page } from '../paging/page.js';
import { readsImport } from './import-policies.js';
import { ImportReadModel } from './import-read-model.js';
import type { ImportWarningDto } from './import-warning-dto.js';

@Allowed(readsImport)
export class ListImportWarningsQuery extends QueryWith(PageFields)<Page<ImportWarningDto>> {
  @Field(is.id) readonly importId!: string;
}

@QueryHandler(ListImportWarningsQuery)
export class ListImportWarningsHandler {
  constructor(private readonly imports: ImportReadModel) {}

  async execute(query: ListImportWarningsQuery): Promise<Result<Page<ImportWarningDto>>> {
    return success(await this.imports.warnings(query.importId, query));
  }
}
