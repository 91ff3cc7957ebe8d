import { TREND_DIRECTIONS, type TrendDirection } from '#domain/weights/weight-trend';
import { Field, Nullable } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { MeasurementDto } from './measurement-dto.js';

class TrendPointDto extends MeasurementDto {
  @Nullable(is.number(), { description: 'Since the weight before it.', example: 150 })
  readonly changeGrams!: number | null;
}

export class WeightTrendDto {
  @Field(is.listOf(is.object(TrendPointDto)), { description: 'Oldest first.' })
  readonly series!: readonly TrendPointDto[];

  @Nullable(is.number(), { description: 'The last weight less the first.', example: 150 })
  readonly changeGrams!: number | null;

  @Nullable(is.number(), { example: 3.7 }) readonly changePercent!: number | null;

  @Nullable(is.oneOf('TrendDirection', TREND_DIRECTIONS), {
    description: 'Null, like the changes, with fewer than two weights.',
  })
  readonly direction!: TrendDirection | null;
}
