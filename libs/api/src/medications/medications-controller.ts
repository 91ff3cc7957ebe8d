import { AddMedicationCommand } from '#application/medications/add-medication';
import { MedicationDto } from '#application/medications/medication-dto';
import { DeleteMedicationCommand } from '#application/medications/delete-medication';
import { GetMedicationQuery } from '#application/medications/get-medication';
import { ListMedicationsQuery } from '#application/medications/list-medications';
import { UpdateMedicationCommand } from '#application/medications/update-medication';
import { Mediator } from '#application/mediator/mediator';
import type { Page } from '#application/paging/page';
import type { Result } from '#domain/kernel/result';
import { pageOf } from '../routing/answers.js';
import { Delete, Get, Patch, Post, Routes } from '../routing/route.js';

@Routes('Medications')
export class MedicationsController {
  constructor(private readonly mediator: Mediator) {}

  @Post('animals/:animalId/medications', {
    summary: 'Add a medication',
    returns: MedicationDto,
    location: 'medications/{id}',
  })
  addMedication(command: AddMedicationCommand): Promise<Result<MedicationDto>> {
    return this.mediator.send(command);
  }

  @Get('animals/:animalId/medications', {
    summary: 'List the medications of an animal, latest start first',
    returns: pageOf(MedicationDto),
  })
  listMedications(query: ListMedicationsQuery): Promise<Result<Page<MedicationDto>>> {
    return this.mediator.send(query);
  }

  @Get('medications/:medicationId', { summary: 'Read a medication', returns: MedicationDto })
  getMedication(query: GetMedicationQuery): Promise<Result<MedicationDto>> {
    return this.mediator.send(query);
  }

  @Patch('medications/:medicationId', {
    summary: 'Change a medication',
    returns: MedicationDto,
    example: { endsOn: '2025-04-14' },
  })
  updateMedication(command: UpdateMedicationCommand): Promise<Result<MedicationDto>> {
    return this.mediator.send(command);
  }

  @Delete('medications/:medicationId', { summary: 'Delete a medication, with its doses' })
  deleteMedication(command: DeleteMedicationCommand): Promise<Result<undefined>> {
    return this.mediator.send(command);
  }
}
