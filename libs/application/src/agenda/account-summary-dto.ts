import type { Species } from '#domain/animals/animal-details';
import { species } from '../animals/animal-fields.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';

const count = is.integer({ minimum: 0 });

export class SpeciesCountDto {
  @Field(species) readonly species!: Species;
  @Field(count, { example: 2 }) readonly living!: number;
  @Field(count, { example: 0 }) readonly deceased!: number;
}

export class OverdueCareDto {
  @Field(count, { description: 'Medications with a missed dose.', example: 1 })
  readonly doses!: number;

  @Field(count, { example: 1 }) readonly vaccinations!: number;
  @Field(count, { example: 0 }) readonly visits!: number;
  @Field(count, { example: 2 }) readonly total!: number;
}

export class AccountSummaryDto {
  @Field(count, { example: 2 }) readonly living!: number;
  @Field(count, { example: 0 }) readonly deceased!: number;

  @Field(is.listOf(is.object(SpeciesCountDto)), { description: 'Only the species that it has.' })
  readonly bySpecies!: readonly SpeciesCountDto[];

  @Field(is.object(OverdueCareDto)) readonly overdue!: OverdueCareDto;
}
