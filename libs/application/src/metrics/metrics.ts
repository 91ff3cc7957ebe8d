export type Labels<Name extends string> = Readonly<Record<Name, string>>;

export interface MetricSpec<Label extends string> {
  /** As Prometheus shows it, less the prefix `petfolio_`. */
  readonly name: string;
  readonly help: string;
  /** Each must have few values: never an id, or anything else that a caller chooses. */
  readonly labels?: readonly Label[];
}

export interface Reading<Label extends string> {
  readonly labels?: Labels<Label>;
  readonly value: number;
}

/** Declare a metric once, in a constructor, and keep the function that feeds it. */
export abstract class Metrics {
  abstract counter<L extends string = never>(spec: MetricSpec<L>): (labels?: Labels<L>) => void;

  abstract durations<L extends string = never>(
    spec: MetricSpec<L>,
  ): (labels: Labels<L>, seconds: number) => void;

  /** `read` is called for each scrape. If it fails, that scrape goes without the gauge. */
  abstract gauge<L extends string = never>(
    spec: MetricSpec<L>,
    read: () => readonly Reading<L>[] | Promise<readonly Reading<L>[]>,
  ): void;

  /** Everything, in Prometheus's text format. */
  abstract report(): Promise<string>;
}
