import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { Broker, type IntegrationEvent } from '#application/broker/broker';
import type { DependencyState } from '#application/health/dependencies';
import { Logger } from '#application/logging/logger';
import { Implements } from '#application/wiring/implements';
import { Dependency } from '../health/dependency.js';
import { Circuit } from '../resilience/circuit.js';
import { TimedOut } from '../resilience/deadline.js';
import { Environment, SettingError } from '../settings/environment.js';
import { AmqpLink } from './amqp-link.js';

/** Publishes to a topic exchange on RabbitMQ, with each event's type as its routing key. */
@Injectable()
@Implements(Broker)
export class AmqpBroker extends Dependency implements Broker, OnModuleInit, OnModuleDestroy {
  readonly name = 'rabbitmq';
  readonly isConfigured: boolean;

  private readonly url: URL | undefined;
  private readonly exchange: string;
  private readonly circuit: Circuit;
  private link: AmqpLink | null = null;

  constructor(environment: Environment, logger: Logger) {
    super();
    this.url = environment.url('AMQP_URL', ['amqp', 'amqps']);
    this.isConfigured = this.url !== undefined;
    this.exchange = environment.text('AMQP_EXCHANGE') ?? 'petfolio.events';
    if (!/^[\w.:-]{1,255}$/.test(this.exchange)) {
      throw new SettingError('AMQP_EXCHANGE', 'may hold only letters, digits and "-_.:"');
    }
    this.circuit = new Circuit(this.name, logger, () => this.connect());
  }

  async onModuleInit(): Promise<void> {
    await this.connect().catch((error: unknown) => this.circuit.open(error));
  }

  async onModuleDestroy(): Promise<void> {
    await this.circuit.stop();
    await this.link?.close();
  }

  state(): DependencyState | null {
    if (!this.isConfigured) return null;
    return this.isReady() ? 'up' : 'degraded';
  }

  isReady(): boolean {
    return this.link?.isBlocked === false;
  }

  async publish(event: IntegrationEvent): Promise<void> {
    const { link } = this;
    if (!link) throw new Error('The broker is down.');
    try {
      await link.publish(this.exchange, event.type, Buffer.from(JSON.stringify(event)), {
        persistent: true,
        contentType: 'application/cloudevents+json',
        messageId: event.id,
        type: event.type,
      });
    } catch (error) {
      // A blocked link is kept, because only it is told when the broker has room again.
      if (error instanceof TimedOut && !link.isBlocked) this.lose(link, error);
      throw error;
    }
  }

  private async connect(): Promise<void> {
    if (!this.url) return;
    this.link = await AmqpLink.open(this.url, this.exchange, (link, why) => this.lose(link, why));
  }

  private lose(link: AmqpLink, cause: Error): void {
    if (link !== this.link) return;
    this.link = null;
    void link.close();
    this.circuit.open(cause);
  }
}
