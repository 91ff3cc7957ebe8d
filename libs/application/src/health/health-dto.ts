import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { DEPENDENCY_STATES, type DependencyState } from './dependencies.js';

export class HealthDto {
  @Field(is.oneOf('HealthStatus', ['ok'])) readonly status!: 'ok';
}

export class ReadinessDto {
  @Field(is.oneOf('ReadinessStatus', ['ok', 'degraded']), {
    description: 'Degraded while any dependency is. Requests are still answered.',
  })
  readonly status!: 'ok' | 'degraded';

  @Field(is.mapOf(is.oneOf('DependencyState', DEPENDENCY_STATES)), {
    description: 'The database, and each other server that is switched on.',
    example: { database: 'up' },
  })
  readonly dependencies!: Readonly<Record<string, DependencyState>>;
}
