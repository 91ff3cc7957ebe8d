import { Mediator } from '#application/mediator/mediator';
import type { Page } from '#application/paging/page';
import { AddVaccinationCommand } from '#application/vaccinations/add-vaccination';
import { DeleteVaccinationCommand } from '#application/vaccinations/delete-vaccination';
import { GetVaccinationQuery } from '#application/vaccinations/get-vaccination';
import { ListVaccinationsQuery } from '#application/vaccinations/list-vaccinations';
import { UpdateVaccinationCommand } from '#application/vaccinations/update-vaccination';
import { VaccinationDto } from '#application/vaccinations/vaccination-dto';
import type { Result } from '#domain/kernel/result';
import { pageOf } from '../routing/answers.js';
import { Delete, Get, Patch, Post, Routes } from '../routing/route.js';

@Routes('Care')
export class VaccinationsController {
  constructor(private readonly mediator: Mediator) {}

  @Post('animals/:animalId/vaccinations', {
    summary: 'Add a vaccination',
    returns: VaccinationDto,
    location: 'vaccinations/{id}',
  })
  addVaccination(command: AddVaccinationCommand): Promise<Result<VaccinationDto>> {
    return this.mediator.send(command);
  }

  @Get('animals/:animalId/vaccinations', {
    summary: 'List the vaccinations of an animal, newest first',
    returns: pageOf(VaccinationDto),
  })
  listVaccinations(query: ListVaccinationsQuery): Promise<Result<Page<VaccinationDto>>> {
    return this.mediator.send(query);
  }

  @Get('vaccinations/:vaccinationId', { summary: 'Read a vaccination', returns: VaccinationDto })
  getVaccination(query: GetVaccinationQuery): Promise<Result<VaccinationDto>> {
    return this.mediator.send(query);
  }

  @Patch('vaccinations/:vaccinationId', {
    summary: 'Change a vaccination',
    returns: VaccinationDto,
    example: { validFor: { count: 3, unit: 'year' } },
    answerExample: { validFor: { count: 3, unit: 'year' }, nextDueOn: '2028-03-14' },
  })
  updateVaccination(command: UpdateVaccinationCommand): Promise<Result<VaccinationDto>> {
    return this.mediator.send(command);
  }

  @Delete('vaccinations/:vaccinationId', { summary: 'Delete a vaccination' })
  deleteVaccination(command: DeleteVaccinationCommand): Promise<Result<undefined>> {
    return this.mediator.send(command);
  }
}
