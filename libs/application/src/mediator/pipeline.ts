import type { Type } from '@nestjs/common';
import { AuthorizationBehaviour } from '../access/authorization-behaviour.js';
import { CachingBehaviour } from '../caching/caching-behaviour.js';
import { EventLoggingBehaviour } from '../events/event-logging-behaviour.js';
import type { NotificationBehaviour } from '../events/notification-behaviour.js';
import { ValidationBehaviour } from '../fields/validation-behaviour.js';
import { IdempotencyBehaviour } from '../idempotency/idempotency-behaviour.js';
import { LoggingBehaviour } from '../logging/logging-behaviour.js';
import { MetricsBehaviour } from '../metrics/metrics-behaviour.js';
import { EventTracingBehaviour } from '../tracing/event-tracing-behaviour.js';
import { TracingBehaviour } from '../tracing/tracing-behaviour.js';
import { RetryBehaviour } from '../transactions/retry-behaviour.js';
import { TransactionBehaviour } from '../transactions/transaction-behaviour.js';
import type { Behaviour } from './behaviour.js';
import { DomainErrorBehaviour } from './domain-error-behaviour.js';

/** What a request passes on its way to its handler, outermost first. */
export const PIPELINE: readonly Type<Behaviour>[] = [
  TracingBehaviour,
  MetricsBehaviour,
  LoggingBehaviour,
  DomainErrorBehaviour,
  ValidationBehaviour,
  RetryBehaviour,
  AuthorizationBehaviour,
  CachingBehaviour,
  TransactionBehaviour,
  IdempotencyBehaviour,
];

/** What an event passes on its way to each of its handlers. */
export const NOTIFICATION_PIPELINE: readonly Type<NotificationBehaviour>[] = [
  EventTracingBehaviour,
  EventLoggingBehaviour,
];
