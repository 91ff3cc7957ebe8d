import { AddCareNoteCommand } from '#application/care-notes/add-care-note';
import { CareNoteDto } from '#application/care-notes/care-note-dto';
import { DeleteCareNoteCommand } from '#application/care-notes/delete-care-note';
import { GetCareNoteQuery } from '#application/care-notes/get-care-note';
import { ListCareNotesQuery } from '#application/care-notes/list-care-notes';
import { UpdateCareNoteCommand } from '#application/care-notes/update-care-note';
import { Mediator } from '#application/mediator/mediator';
import type { Page } from '#application/paging/page';
import type { Result } from '#domain/kernel/result';
import { pageOf } from '../routing/answers.js';
import { Delete, Get, Patch, Post, Routes } from '../routing/route.js';

@Routes('Care')
export class CareNotesController {
  constructor(private readonly mediator: Mediator) {}

  @Post('animals/:animalId/care-notes', {
    summary: 'Add a care note',
    returns: CareNoteDto,
    location: 'care-notes/{id}',
  })
  addCareNote(command: AddCareNoteCommand): Promise<Result<CareNoteDto>> {
    return this.mediator.send(command);
  }

  @Get('animals/:animalId/care-notes', {
    summary: 'List the care notes of an animal, safety first, then top tips',
    returns: pageOf(CareNoteDto),
  })
  listCareNotes(query: ListCareNotesQuery): Promise<Result<Page<CareNoteDto>>> {
    return this.mediator.send(query);
  }

  @Get('care-notes/:careNoteId', { summary: 'Read a care note', returns: CareNoteDto })
  getCareNote(query: GetCareNoteQuery): Promise<Result<CareNoteDto>> {
    return this.mediator.send(query);
  }

  @Patch('care-notes/:careNoteId', {
    summary: 'Change a care note',
    returns: CareNoteDto,
    example: { topic: 'top-tip' },
  })
  updateCareNote(command: UpdateCareNoteCommand): Promise<Result<CareNoteDto>> {
    return this.mediator.send(command);
  }

  @Delete('care-notes/:careNoteId', { summary: 'Delete a care note' })
  deleteCareNote(command: DeleteCareNoteCommand): Promise<Result<undefined>> {
    return this.mediator.send(command);
  }
}
