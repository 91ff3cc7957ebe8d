import { Injectable, type OnModuleInit } from '@nestjs/common';
import { DiscoveryService } from '@nestjs/core';
import { Dependencies, type DependencyState } from '#application/health/dependencies';
import { Implements } from '#application/wiring/implements';
import { Dependency } from './dependency.js';

@Injectable()
@Implements(Dependencies)
export class DiscoveredDependencies implements Dependencies, OnModuleInit {
  private dependencies: Dependency[] = [];

  constructor(private readonly discovery: DiscoveryService) {}

  onModuleInit(): void {
    const providers = this.discovery.getProviders() as { instance: unknown }[];
    this.dependencies = providers
      .map(({ instance }) => instance)
      .filter((instance) => instance instanceof Dependency);
  }

  states(): Record<string, DependencyState> {
    const states: Record<string, DependencyState> = {};
    for (const dependency of this.dependencies) {
      const state = dependency.state();
      if (state) states[dependency.name] = state;
    }
    return states;
  }
}
