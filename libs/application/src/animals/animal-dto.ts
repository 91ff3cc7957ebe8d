import type { Role } from '#domain/access/role';
import type { AnimalStatus } from '#domain/animals/animal';
import type { Sex, Species } from '#domain/animals/animal-details';
import { role } from '../access/role-kinds.js';
import { Field, Nullable } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { ResourceDto } from '../mapping/resource-dto.js';
import { MeasurementDto } from '../weights/measurement-dto.js';
import { animalStatus, sex, species } from './animal-fields.js';

class AgeDto {
  @Field(is.integer(), { example: 6 }) readonly years!: number;

  @Nullable(is.integer(), { description: 'Null if only the birth year is known.', example: 3 })
  readonly months!: number | null;
}

export class AnimalDto extends ResourceDto {
  @Field(is.id) readonly accountId!: string;
  @Nullable(is.name, { example: 'Mabel' }) readonly name!: string | null;
  @Nullable(is.name, { example: 'A-1042' }) readonly reference!: string | null;
  @Field(species, { example: 'cat' }) readonly species!: Species;
  @Nullable(is.name, { example: null }) readonly speciesDetail!: string | null;
  @Nullable(is.name, { example: 'British Shorthair' }) readonly breed!: string | null;
  @Nullable(is.name, { example: 'Blue' }) readonly colour!: string | null;
  @Nullable(is.note, { example: 'Shy at first' }) readonly temperament!: string | null;
  @Field(is.listOf(is.name), { example: ['Mabs'] }) readonly nicknames!: readonly string[];
  @Field(sex, { example: 'female' }) readonly sex!: Sex;
  @Nullable(is.boolean) readonly neutered!: boolean | null;
  @Nullable(is.partialDate, { example: '2019-06' }) readonly dateOfBirth!: string | null;
  @Field(is.boolean, { example: false }) readonly dateOfBirthEstimated!: boolean;
  @Nullable(is.date, { example: null }) readonly dateOfDeath!: string | null;
  @Nullable(is.string, { example: '985112003456789' }) readonly microchip!: string | null;
  @Field(animalStatus) readonly status!: AnimalStatus;

  @Nullable(is.object(AgeDto), { description: 'Today, or on the day it died.' })
  readonly age!: AgeDto | null;

  @Nullable(is.object(MeasurementDto), { description: 'The one measured last.' })
  readonly latestWeight!: MeasurementDto | null;

  @Field(is.boolean) readonly hasPhoto!: boolean;
  @Field(role, { description: 'Your role towards this animal.' }) readonly role!: Role;
}
