import { CareNoteErrors } from '#domain/care-notes/care-note-errors';
import { CareNoteRepository } from '#domain/care-notes/care-note-repository';
import { mapped, type Result } from '#domain/kernel/result';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { PatchOf } from '../mediator/request.js';
import { RecordWriter } from '../records/record-writer.js';
import { toCareNoteDto, type CareNoteDto } from './care-note-dto.js';
import { CareNoteFields } from './care-note-fields.js';
import { onCareNote } from './care-note-policy.js';

@Allowed(onCareNote('edit'))
export class UpdateCareNoteCommand extends PatchOf(CareNoteFields)<CareNoteDto> {
  @Field(is.id) readonly careNoteId!: string;
}

@CommandHandler(UpdateCareNoteCommand)
export class UpdateCareNoteHandler {
  constructor(
    private readonly notes: CareNoteRepository,
    private readonly writer: RecordWriter,
  ) {}

  async execute(command: UpdateCareNoteCommand): Promise<Result<CareNoteDto>> {
    const updated = await this.writer.update(
      this.notes,
      command.careNoteId,
      CareNoteErrors.notFound,
      (note) => note.change(command),
    );
    return mapped(updated, toCareNoteDto);
  }
}
