import type { MeasurementDto } from '#application/weights/measurement-dto';
import { CalendarDate } from '#domain/time/calendar-date';
import { Weight } from '#domain/weights/weight';
import { dateInWords } from './wording.js';

/** Inside the template's viewBox, which is 360 by 130. */
const PLOT = { left: 58, right: 352, top: 10, bottom: 106 };
const MOST_DOTS = 40;

/** The axis spans at least this share of the weight, so a wobble does not look like a crisis. */
const LEAST_SPAN = 0.1;

/** A few round values that enclose the given ones. */
function ticksAround(values: readonly number[]): number[] {
  const least = values.reduce((a, b) => Math.min(a, b));
  const most = values.reduce((a, b) => Math.max(a, b));
  const margin = Math.max(0, most * LEAST_SPAN - (most - least)) / 2;
  const [low, high] = [least - margin, most + margin];

  const rough = (high - low) / 4;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.floor(low / step);
  return Array.from({ length: Math.ceil(high / step) - first + 1 }, (_, index) =>
    Number(((first + index) * step).toPrecision(6)),
  );
}

function scale(range: readonly number[], start: number, end: number): (value: number) => number {
  const [from = 0, to = 0] = [range[0], range.at(-1)];
  return (value) => Math.round((start + ((value - from) / (to - from)) * (end - start)) * 10) / 10;
}

/** In the unit of the latest weight. Null for fewer than two, which make no line. */
export function weightChart(weights: readonly MeasurementDto[]): object | null {
  const [first, last] = [weights[0], weights.at(-1)];
  if (!first || !last || first === last) return null;

  const gramsPerUnit = Weight.of(1, last.unit).grams;
  const values = weights.map(({ grams }) => grams / gramsPerUnit);
  const ticks = ticksAround(values);
  const isOneDay = first.measuredOn === last.measuredOn;
  const moments = weights.map(({ measuredOn }, index) =>
    isOneDay ? index : CalendarDate.parse(measuredOn).epochDay,
  );

  const x = scale(moments, PLOT.left, PLOT.right);
  const y = scale(ticks, PLOT.bottom, PLOT.top);
  const points = values.map((value, index) => ({ x: x(moments[index] ?? 0), y: y(value) }));
  return {
    ...PLOT,
    ticks: ticks.map((tick) => ({ y: y(tick), label: `${tick} ${last.unit}` })),
    line: points.map((point) => `${point.x},${point.y}`).join(' '),
    dots: points.length > MOST_DOTS ? points.slice(-1) : points,
    from: dateInWords(first.measuredOn),
    to: dateInWords(last.measuredOn),
  };
}
