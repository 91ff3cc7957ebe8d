import { ImportRepository } from '#domain/imports/import-repository';
import { success, type Result } from '#domain/kernel/result';
import { Allowed } from '../../access/policy.js';
import { Field } from '../../fields/field.js';
import * as is from '../../fields/kinds.js';
import { Quiet } from '../../logging/quiet.js';
import { QueryHandler } from '../../mediator/handler.js';
import { QueryWith } from '../../mediator/request.js';
import { asUploader } from '../import-policies.js';
import { TurnFields } from './turn.js';

/** Answers with null past the last part. */
@Allowed(asUploader)
@Quiet()
export class ReadUploadQuery extends QueryWith(TurnFields)<Uint8Array | null> {
  @Field(is.integer()) readonly part!: number;
}

@QueryHandler(ReadUploadQuery)
export class ReadUploadHandler {
  constructor(private readonly imports: ImportRepository) {}

  async execute({ importId, part }: ReadUploadQuery): Promise<Result<Uint8Array | null>> {
    return success(await this.imports.uploadPart(importId, part));
  }
}
