import { AddVisitCommand } from '#application/visits/add-visit';
import { VisitDto } from '#application/visits/visit-dto';
import { DeleteVisitCommand } from '#application/visits/delete-visit';
import { GetVisitQuery } from '#application/visits/get-visit';
import { ListVisitsQuery } from '#application/visits/list-visits';
import { UpdateVisitCommand } from '#application/visits/update-visit';
import { Mediator } from '#application/mediator/mediator';
import type { Page } from '#application/paging/page';
import type { Result } from '#domain/kernel/result';
import { pageOf } from '../routing/answers.js';
import { Delete, Get, Patch, Post, Routes } from '../routing/route.js';

@Routes('Care')
export class VisitsController {
  constructor(private readonly mediator: Mediator) {}

  @Post('animals/:animalId/visits', {
    summary: 'Add a visit',
    returns: VisitDto,
    location: 'visits/{id}',
  })
  addVisit(command: AddVisitCommand): Promise<Result<VisitDto>> {
    return this.mediator.send(command);
  }

  @Get('animals/:animalId/visits', {
    summary: 'List the visits of an animal, newest first',
    returns: pageOf(VisitDto),
  })
  listVisits(query: ListVisitsQuery): Promise<Result<Page<VisitDto>>> {
    return this.mediator.send(query);
  }

  @Get('visits/:visitId', { summary: 'Read a visit', returns: VisitDto })
  getVisit(query: GetVisitQuery): Promise<Result<VisitDto>> {
    return this.mediator.send(query);
  }

  @Patch('visits/:visitId', {
    summary: 'Change a visit',
    returns: VisitDto,
    example: { completed: true },
  })
  updateVisit(command: UpdateVisitCommand): Promise<Result<VisitDto>> {
    return this.mediator.send(command);
  }

  @Delete('visits/:visitId', { summary: 'Delete a visit' })
  deleteVisit(command: DeleteVisitCommand): Promise<Result<undefined>> {
    return this.mediator.send(command);
  }
}
