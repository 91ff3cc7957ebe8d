export interface SpanSpec {
  readonly name: string;
  readonly kind: 'server' | 'consumer' | 'internal';
  /** Names and ids. Never a payload. */
  readonly attributes?: Readonly<Record<string, string>>;
}

export abstract class Tracer {
  /** While it is off, the tracing behaviours stay out of the pipeline. */
  abstract readonly isOn: boolean;

  /** Runs `work` in a span under the caller's `traceparent`, and makes that span its parent. */
  abstract trace<T>(
    span: SpanSpec,
    work: () => Promise<T>,
    outcomeOf?: (value: T) => string,
  ): Promise<T>;
}
