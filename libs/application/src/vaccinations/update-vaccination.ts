import { found, type Result } from '#domain/kernel/result';
import { VaccinationErrors } from '#domain/vaccinations/vaccination-errors';
import { VaccinationRepository } from '#domain/vaccinations/vaccination-repository';
import { Allowed } from '../access/policy.js';
import { Clock } from '../context/clock.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { PatchOf } from '../mediator/request.js';
import { RecordWriter } from '../records/record-writer.js';
import type { VaccinationDto } from './vaccination-dto.js';
import { VaccinationFields } from './vaccination-fields.js';
import { onVaccination } from './vaccination-policy.js';
import { VaccinationReadModel } from './vaccination-read-model.js';

@Allowed(onVaccination('edit'))
export class UpdateVaccinationCommand extends PatchOf(VaccinationFields)<VaccinationDto> {
  @Field(is.id) readonly vaccinationId!: string;
}

@CommandHandler(UpdateVaccinationCommand)
export class UpdateVaccinationHandler {
  constructor(
    private readonly vaccinations: VaccinationRepository,
    private readonly recorded: VaccinationReadModel,
    private readonly writer: RecordWriter,
    private readonly clock: Clock,
  ) {}

  async execute(command: UpdateVaccinationCommand): Promise<Result<VaccinationDto>> {
    const updated = await this.writer.update(
      this.vaccinations,
      command.vaccinationId,
      VaccinationErrors.notFound,
      (vaccination) => vaccination.change(command, this.clock.today()),
    );
    if (!updated.ok) return updated;
    return found(await this.recorded.get(updated.value.id), VaccinationErrors.notFound);
  }
}
