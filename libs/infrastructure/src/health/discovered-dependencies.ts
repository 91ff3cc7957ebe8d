import { Injectable, type OnModuleInit } from '@nestjs/common';
import { Dependencies, type DependencyState } from '#application/health/dependencies';
import { Metrics } from '#application/metrics/metrics';
import { Implements } from '#application/wiring/implements';
import { Providers } from '#application/wiring/providers';
import { Dependency } from './dependency.js';

@Injectable()
@Implements(Dependencies)
export class DiscoveredDependencies implements Dependencies, OnModuleInit {
  private dependencies: Dependency[] = [];

  constructor(
    private readonly providers: Providers,
    metrics: Metrics,
  ) {
    metrics.gauge({ name: 'dependency_up', help: '0 while degraded', labels: ['name'] }, () =>
      Object.entries(this.states()).map(([name, state]) => ({
        labels: { name },
        value: Number(state === 'up'),
      })),
    );
  }

  onModuleInit(): void {
    this.dependencies = this.providers.extending(Dependency);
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
