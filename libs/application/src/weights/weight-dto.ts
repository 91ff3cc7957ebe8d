import type { WeightUnit } from '#domain/weights/weight';
import { WeightEntry } from '#domain/weights/weight-entry';
import { Field, Nullable } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { mapping } from '../mapping/mapping.js';
import { RecordDto } from '../records/record-dto.js';
import { weightUnit } from './weight-fields.js';

export class WeightDto extends RecordDto {
  @Field(is.number(), { description: 'As it was entered.', example: 4.2 }) readonly value!: number;
  @Field(weightUnit) readonly unit!: WeightUnit;
  @Field(is.number(), { description: 'To the milligram.', example: 4200 }) readonly grams!: number;
  @Field(is.date) readonly measuredOn!: string;
  @Nullable(is.timeOfDay, { example: '07:30' }) readonly time!: string | null;
  @Nullable(is.note, { example: 'Before breakfast' }) readonly note!: string | null;
}

export const toWeightDto = mapping(WeightEntry, WeightDto, { grams: ({ weight }) => weight.grams });
