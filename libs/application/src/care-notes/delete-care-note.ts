import { CareNoteErrors } from '#domain/care-notes/care-note-errors';
import { CareNoteRepository } from '#domain/care-notes/care-note-repository';
import type { Result } from '#domain/kernel/result';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { Command } from '../mediator/request.js';
import { RecordWriter } from '../records/record-writer.js';
import { onCareNote } from './care-note-policy.js';

@Allowed(onCareNote('edit'))
export class DeleteCareNoteCommand extends Command {
  @Field(is.id) readonly careNoteId!: string;
}

@CommandHandler(DeleteCareNoteCommand)
export class DeleteCareNoteHandler {
  constructor(
    private readonly notes: CareNoteRepository,
    private readonly writer: RecordWriter,
  ) {}

  execute({ careNoteId }: DeleteCareNoteCommand): Promise<Result<undefined>> {
    return this.writer.remove(this.notes, careNoteId, CareNoteErrors.notFound);
  }
}
