import { CareNote } from '#domain/care-notes/care-note';
import { CareNoteRepository } from '#domain/care-notes/care-note-repository';
import { mapped, type Result } from '#domain/kernel/result';
import { onAnimal } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { ChosenId } from '../fields/chosen-id.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { CommandWith } from '../mediator/request.js';
import { RecordWriter } from '../records/record-writer.js';
import { toCareNoteDto, type CareNoteDto } from './care-note-dto.js';
import { CareNoteFields } from './care-note-fields.js';

@Allowed(onAnimal('edit'))
export class AddCareNoteCommand extends CommandWith(CareNoteFields)<CareNoteDto> {
  @Field(is.id) readonly animalId!: string;
  @ChosenId() readonly id?: string;
}

@CommandHandler(AddCareNoteCommand)
export class AddCareNoteHandler {
  constructor(
    private readonly notes: CareNoteRepository,
    private readonly writer: RecordWriter,
  ) {}

  async execute(command: AddCareNoteCommand): Promise<Result<CareNoteDto>> {
    const added = await this.writer.add(this.notes, command, (id, animal) =>
      CareNote.add(id, animal, command),
    );
    return mapped(added, toCareNoteDto);
  }
}
