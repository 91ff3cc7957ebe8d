import type { Result } from '#domain/kernel/result';
import { VaccinationErrors } from '#domain/vaccinations/vaccination-errors';
import { VaccinationRepository } from '#domain/vaccinations/vaccination-repository';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { Command } from '../mediator/request.js';
import { RecordWriter } from '../records/record-writer.js';
import { onVaccination } from './vaccination-policy.js';

@Allowed(onVaccination('edit'))
export class DeleteVaccinationCommand extends Command {
  @Field(is.id) readonly vaccinationId!: string;
}

@CommandHandler(DeleteVaccinationCommand)
export class DeleteVaccinationHandler {
  constructor(
    private readonly vaccinations: VaccinationRepository,
    private readonly writer: RecordWriter,
  ) {}

  execute({ vaccinationId }: DeleteVaccinationCommand): Promise<Result<undefined>> {
    return this.writer.remove(this.vaccinations, vaccinationId, VaccinationErrors.notFound);
  }
}
