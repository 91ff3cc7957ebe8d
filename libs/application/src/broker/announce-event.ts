import { Injectable } from '@nestjs/common';
import { RequestContext } from '../context/request-context.js';
import { EventHandler, type PublishedEvent } from '../events/event-handler.js';
import { Broker } from './broker.js';
import { CONTRACT } from './contract.js';

type Data = Readonly<Record<string, string>>;

/** Turns domain events into the integration events of the contract. */
@Injectable()
export class AnnounceEventHandler extends EventHandler<Data> {
  readonly name = 'announce-event';
  readonly events: readonly { readonly type: string }[];
  /** No event is at fault for an outage, however long it lasts. */
  override readonly maxAttempts = Infinity;
  override readonly longestPauseMs = 2000;
  override readonly batchSize = 256;

  constructor(
    private readonly broker: Broker,
    private readonly context: RequestContext,
  ) {
    super();
    this.events = broker.isConfigured ? CONTRACT.map(({ from }) => from) : [];
  }

  override isReady(): boolean {
    return this.broker.isReady();
  }

  async handle(event: PublishedEvent<Data>): Promise<void> {
    for (const { type, fields } of CONTRACT.filter(({ from }) => from.type === event.type)) {
      await this.broker.publish({
        specversion: '1.0',
        id: event.id,
        source: '/petfolio',
        type,
        subject: String(event.data[fields[0]]),
        time: event.occurredAt.toISOString(),
        datacontenttype: 'application/json',
        requestid: event.requestId,
        traceparent: this.context.caller().traceparent,
        data: Object.fromEntries(
          Object.entries(event.data).filter(([name]) => fields.includes(name)),
        ),
      });
    }
  }
}
