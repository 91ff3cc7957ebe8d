/** A CloudEvent 1.0, with the id of the request that caused it as an extension. */
export interface IntegrationEvent {
  readonly specversion: '1.0';
  readonly id: string;
  readonly source: string;
  readonly type: string;
  readonly subject: string;
  readonly time: string;
  readonly datacontenttype: 'application/json';
  readonly requestid: string;
  readonly traceparent?: string;
  readonly data: Readonly<Record<string, string>>;
}

/** Where other systems hear of what has happened. */
export abstract class Broker {
  /** False when there is none. */
  abstract readonly isConfigured: boolean;
  abstract isReady(): boolean;
  /** Resolves once the broker has taken responsibility for the event. */
  abstract publish(event: IntegrationEvent): Promise<void>;
}
