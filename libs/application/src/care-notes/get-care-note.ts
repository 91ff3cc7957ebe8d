import { CareNoteErrors } from '#domain/care-notes/care-note-errors';
import { found, type Result } from '#domain/kernel/result';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { Query } from '../mediator/request.js';
import type { CareNoteDto } from './care-note-dto.js';
import { onCareNote } from './care-note-policy.js';
import { CareNoteReadModel } from './care-note-read-model.js';

@Allowed(onCareNote('read'))
export class GetCareNoteQuery extends Query<CareNoteDto> {
  @Field(is.id) readonly careNoteId!: string;
}

@QueryHandler(GetCareNoteQuery)
export class GetCareNoteHandler {
  constructor(private readonly notes: CareNoteReadModel) {}

  async execute({ careNoteId }: GetCareNoteQuery): Promise<Result<CareNoteDto>> {
    return found(await this.notes.get(careNoteId), CareNoteErrors.notFound);
  }
}
