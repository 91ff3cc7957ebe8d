export const TREND_DIRECTIONS = ['gain', 'loss', 'steady'] as const;
export type TrendDirection = (typeof TREND_DIRECTIONS)[number];

export interface WeightTrend<Point> {
  readonly series: readonly (Point & { readonly changeGrams: number | null })[];
  readonly changeGrams: number | null;
  readonly changePercent: number | null;
  readonly direction: TrendDirection | null;
}

function gramsBetween(earlier: { grams: number }, later: { grams: number }): number {
  return Math.round((later.grams - earlier.grams) * 1000) / 1000;
}

/** Each weight against the one before it, and the last against the first. One weight is no trend. */
export function trendOf<Point extends { readonly grams: number }>(
  oldestFirst: readonly Point[],
): WeightTrend<Point> {
  const series = oldestFirst.map((point, index) => {
    const previous = oldestFirst[index - 1];
    return { ...point, changeGrams: previous ? gramsBetween(previous, point) : null };
  });

  const [first, last] = [series[0], series.at(-1)];
  if (!first || !last || first === last) {
    return { series, changeGrams: null, changePercent: null, direction: null };
  }
  const changeGrams = gramsBetween(first, last);
  const changePercent = Math.round((changeGrams / first.grams) * 10_000) / 100;
  const direction = changeGrams > 0 ? 'gain' : changeGrams < 0 ? 'loss' : 'steady';
  return { series, changeGrams, changePercent, direction };
}
