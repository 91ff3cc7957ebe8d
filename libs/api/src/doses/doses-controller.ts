import { DeleteDoseCommand } from '#application/doses/delete-dose';
import { DoseDto } from '#application/doses/dose-dto';
import { GetDoseQuery } from '#application/doses/get-dose';
import { ListDosesQuery } from '#application/doses/list-doses';
import { RecordDoseCommand } from '#application/doses/record-dose';
import { Mediator } from '#application/mediator/mediator';
import type { Page } from '#application/paging/page';
import type { Result } from '#domain/kernel/result';
import { pageOf } from '../routing/answers.js';
import { Delete, Get, Post, Routes } from '../routing/route.js';

@Routes('Medications')
export class DosesController {
  constructor(private readonly mediator: Mediator) {}

  @Post('medications/:medicationId/doses', {
    summary: 'Record a dose as given or skipped',
    description:
      'Send the `date` and `time` of its agenda item. A slot is filled once: a second attempt gets a 409 that says who filled it, and when.',
    returns: DoseDto,
    location: 'doses/{id}',
  })
  recordDose(command: RecordDoseCommand): Promise<Result<DoseDto>> {
    return this.mediator.send(command);
  }

  @Get('medications/:medicationId/doses', {
    summary: 'List the recorded doses of a medication, newest first',
    returns: pageOf(DoseDto),
  })
  listDoses(query: ListDosesQuery): Promise<Result<Page<DoseDto>>> {
    return this.mediator.send(query);
  }

  @Get('doses/:doseId', { summary: 'Read a dose', returns: DoseDto })
  getDose(query: GetDoseQuery): Promise<Result<DoseDto>> {
    return this.mediator.send(query);
  }

  @Delete('doses/:doseId', {
    summary: 'Undo a dose, which frees its slot',
    description: 'A carer may undo only a dose that they recorded.',
  })
  deleteDose(command: DeleteDoseCommand): Promise<Result<undefined>> {
    return this.mediator.send(command);
  }
}
