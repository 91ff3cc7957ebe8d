import { found, type Result } from '#domain/kernel/result';
import { Vaccination } from '#domain/vaccinations/vaccination';
import { VaccinationErrors } from '#domain/vaccinations/vaccination-errors';
import { VaccinationRepository } from '#domain/vaccinations/vaccination-repository';
import { onAnimal } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { Clock } from '../context/clock.js';
import { ChosenId } from '../fields/chosen-id.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { CommandWith } from '../mediator/request.js';
import { RecordWriter } from '../records/record-writer.js';
import type { VaccinationDto } from './vaccination-dto.js';
import { VaccinationFields } from './vaccination-fields.js';
import { VaccinationReadModel } from './vaccination-read-model.js';

@Allowed(onAnimal('edit'))
export class AddVaccinationCommand extends CommandWith(VaccinationFields)<VaccinationDto> {
  @Field(is.id) readonly animalId!: string;
  @ChosenId() readonly id?: string;
}

@CommandHandler(AddVaccinationCommand)
export class AddVaccinationHandler {
  constructor(
    private readonly vaccinations: VaccinationRepository,
    private readonly recorded: VaccinationReadModel,
    private readonly writer: RecordWriter,
    private readonly clock: Clock,
  ) {}

  async execute(command: AddVaccinationCommand): Promise<Result<VaccinationDto>> {
    const added = await this.writer.add(this.vaccinations, command, (id, animal) =>
      Vaccination.add(id, animal, command, this.clock.today()),
    );
    if (!added.ok) return added;
    return found(await this.recorded.get(added.value.id), VaccinationErrors.notFound);
  }
}
