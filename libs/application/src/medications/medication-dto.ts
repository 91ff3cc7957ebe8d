import { Medication } from '#domain/medications/medication';
import { Field, Nullable } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { mapping } from '../mapping/mapping.js';
import { RecordWith } from '../records/record-dto.js';
import { MedicationFields } from './medication-fields.js';

export class MedicationDto extends RecordWith(MedicationFields) {
  @Field(is.listOf(is.timeOfDay), {
    description: "In order, in the account's time zone. Empty if it is given as needed.",
    example: ['08:00', '20:00'],
  })
  override readonly times!: readonly string[];

  @Nullable(is.date, { description: 'The last day of the course. Null if it has no end.' })
  readonly lastDay!: string | null;
}

export const toMedicationDto = mapping(Medication, MedicationDto, {
  lastDay: ({ schedule }) => schedule.lastDay,
});
