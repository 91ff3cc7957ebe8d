import { Injectable, type OnApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import type * as Otel from '@opentelemetry/api';
import type { BasicTracerProvider } from '@opentelemetry/sdk-trace-node';
import { Logger } from '#application/logging/logger';
import { Tracer, type SpanSpec } from '#application/tracing/tracer';
import { Implements } from '#application/wiring/implements';
import { AsyncRequestContext } from '../context/async-request-context.js';
import { Environment } from '../settings/environment.js';
import { wantsTraces } from './tracing-settings.js';

const KINDS = { server: 'SERVER', consumer: 'CONSUMER', internal: 'INTERNAL' } as const;

interface Sdk {
  readonly api: typeof Otel;
  readonly provider: BasicTracerProvider;
}

async function loadSdk(): Promise<Sdk> {
  const [api, sdk, resources, { OTLPTraceExporter }] = await Promise.all([
    import('@opentelemetry/api'),
    import('@opentelemetry/sdk-trace-node'),
    import('@opentelemetry/resources'),
    import('@opentelemetry/exporter-trace-otlp-http'),
  ]);
  const provider = new sdk.BasicTracerProvider({
    resource: resources
      .resourceFromAttributes({ 'service.name': 'petfolio' })
      .merge(resources.detectResources({ detectors: [resources.envDetector] })),
    spanProcessors: [new sdk.BatchSpanProcessor(new OTLPTraceExporter())],
  });
  return { api, provider };
}

function contextOf({ trace, ROOT_CONTEXT }: typeof Otel, traceparent = ''): Otel.Context {
  const [, traceId, spanId, flags] = traceparent.split('-');
  if (!traceId || !spanId || !flags) return ROOT_CONTEXT;
  const traceFlags = parseInt(flags, 16);
  return trace.setSpanContext(ROOT_CONTEXT, { traceId, spanId, traceFlags, isRemote: true });
}

function traceparentOf({ traceId, spanId, traceFlags }: Otel.SpanContext): string {
  return `00-${traceId}-${spanId}-${traceFlags.toString(16).padStart(2, '0')}`;
}

/** The present span travels as the caller's `traceparent`, so the SDK needs no store of its own. */
@Injectable()
@Implements(Tracer)
export class OtelTracer implements Tracer, OnModuleInit, OnApplicationShutdown {
  readonly isOn: boolean;
  private sdk: Sdk | undefined;

  constructor(
    environment: Environment,
    private readonly context: AsyncRequestContext,
    private readonly logger: Logger,
  ) {
    this.isOn = wantsTraces(environment);
  }

  async onModuleInit(): Promise<void> {
    if (this.isOn) this.sdk = await loadSdk();
  }

  async trace<T>(
    { name, kind, attributes }: SpanSpec,
    work: () => Promise<T>,
    outcomeOf: (value: T) => string = () => 'ok',
  ): Promise<T> {
    if (!this.sdk) return work();
    const { api, provider } = this.sdk;
    const { requestId, traceparent } = this.context.caller();
    const span = provider
      .getTracer('petfolio')
      .startSpan(name, { kind: api.SpanKind[KINDS[kind]], attributes }, contextOf(api, traceparent))
      .setAttribute('petfolio.request_id', requestId);
    try {
      const value = await this.context.runUnder(traceparentOf(span.spanContext()), work);
      span.setAttribute('petfolio.outcome', outcomeOf(value));
      return value;
    } catch (error) {
      // The error itself may quote data. It is in the log, under the request's id.
      span.setAttribute('petfolio.outcome', 'error').setStatus({ code: api.SpanStatusCode.ERROR });
      throw error;
    } finally {
      span.end();
    }
  }

  async onApplicationShutdown(): Promise<void> {
    try {
      await this.sdk?.provider.shutdown();
    } catch (error) {
      this.logger.warn({ error }, 'The last spans could not be exported');
    }
  }
}
