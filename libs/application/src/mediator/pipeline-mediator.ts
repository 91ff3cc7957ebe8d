import { Injectable, type OnModuleInit } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import type { Result } from '#domain/kernel/result';
import { Implements } from '../wiring/implements.js';
import type { Step } from './behaviour.js';
import { Mediator } from './mediator.js';
import { PIPELINE } from './pipeline.js';
import { isCommand, type Request } from './request.js';
import { UseCases } from './use-cases.js';

/** Puts the behaviours in front of the cqrs buses. Each request's chain is composed once. */
@Injectable()
@Implements(Mediator)
export class PipelineMediator implements Mediator, OnModuleInit {
  private readonly chains = new Map<unknown, Step>();

  constructor(
    private readonly useCases: UseCases,
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
    private readonly modules: ModuleRef,
  ) {}

  onModuleInit(): void {
    const behaviours = PIPELINE.map((type) => this.modules.get(type, { strict: false }));
    const toCommandBus: Step = (request) => this.commands.execute(request);
    const toQueryBus: Step = (request) => this.queries.execute(request);

    for (const type of this.useCases.requests) {
      const handle = isCommand(type) ? toCommandBus : toQueryBus;
      const chain = behaviours.reduceRight((next, behaviour) => behaviour.wrap(type, next), handle);
      this.chains.set(type, chain);
    }
  }

  send<T>(request: Request<T>): Promise<Result<T>> {
    const chain = this.chains.get(request.constructor);
    if (!chain) throw new Error(`${request.constructor.name} is not a known request.`);
    return chain(request) as Promise<Result<T>>;
  }
}
