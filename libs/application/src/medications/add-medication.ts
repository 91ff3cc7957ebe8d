import { mapped, type Result } from '#domain/kernel/result';
import { Medication } from '#domain/medications/medication';
import { MedicationRepository } from '#domain/medications/medication-repository';
import { onAnimal } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { ChosenId } from '../fields/chosen-id.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { CommandWith } from '../mediator/request.js';
import { RecordWriter } from '../records/record-writer.js';
import { toMedicationDto, type MedicationDto } from './medication-dto.js';
import { MedicationFields } from './medication-fields.js';

@Allowed(onAnimal('edit'))
export class AddMedicationCommand extends CommandWith(MedicationFields)<MedicationDto> {
  @Field(is.id) readonly animalId!: string;
  @ChosenId() readonly id?: string;
}

@CommandHandler(AddMedicationCommand)
export class AddMedicationHandler {
  constructor(
    private readonly medications: MedicationRepository,
    private readonly writer: RecordWriter,
  ) {}

  async execute(command: AddMedicationCommand): Promise<Result<MedicationDto>> {
    const added = await this.writer.add(this.medications, command, (id, animal) =>
      Medication.add(id, animal, command),
    );
    return mapped(added, toMedicationDto);
  }
}
