import { TREND_DIRECTIONS, type TrendDirection } from '#domain/weights/weight-trend';
import { Field, Nullable } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { MeasurementDto } from './measurement-dto.js';

class TrendPointDto extends MeasurementDto {
  @Nullable(is.number(), { description: 'Since the weight before it.', example: 150 })
  readonly changeGrams!: number | null;
}

const SERIES = [
  {
    id: '019593aa-7c1e-7d30-b1a5-6f0c2e9d4b17',
    value: 4.05,
    unit: 'kg',
    grams: 4050,
    measuredOn: '2025-02-14',
    time: null,
    changeGrams: null,
  },
  {
    id: '019593aa-8d2f-7e41-82b6-701d3fae5c28',
    value: 4.2,
    unit: 'kg',
    grams: 4200,
    measuredOn: '2025-03-14',
    time: null,
    changeGrams: 150,
  },
];

export class WeightTrendDto {
  @Field(is.listOf(is.object(TrendPointDto)), { description: 'Oldest first.', example: SERIES })
  readonly series!: readonly TrendPointDto[];

  @Nullable(is.number(), { description: 'The last weight less the first.', example: 150 })
  readonly changeGrams!: number | null;

  @Nullable(is.number(), { example: 3.7 }) readonly changePercent!: number | null;

  @Nullable(is.oneOf('TrendDirection', TREND_DIRECTIONS), {
    description: 'Null, like the changes, with fewer than two weights.',
    example: 'gain',
  })
  readonly direction!: TrendDirection | null;
}
