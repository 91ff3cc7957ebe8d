import { Inject } from '@nestjs/common';
import { DomainError } from '#domain/kernel/problem';
import { Mediator } from '../mediator/mediator.js';
import type { Command } from '../mediator/request.js';
import { EventHandler, type PublishedEvent } from './event-handler.js';

/** A handler that answers each event with one command. If that fails, the event is retried. */
export abstract class CommandTrigger<Data> extends EventHandler<Data> {
  constructor(@Inject(Mediator) private readonly mediator: Mediator) {
    super();
  }

  protected abstract commandFor(data: Data): Command<unknown>;

  async handle({ data }: PublishedEvent<Data>): Promise<void> {
    const result = await this.mediator.send(this.commandFor(data));
    if (!result.ok) throw new DomainError(result.problem);
  }
}
