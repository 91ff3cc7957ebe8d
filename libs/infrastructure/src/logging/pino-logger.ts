import { createRequire } from 'node:module';
import { Injectable } from '@nestjs/common';
import {
  destination,
  pino,
  stdTimeFunctions,
  type DestinationStream,
  type Logger as Pino,
} from 'pino';
import type PinoPretty from 'pino-pretty';
import { Logger, type LogFields } from '#application/logging/logger';
import { Implements } from '#application/wiring/implements';
import { Environment } from '../settings/environment.js';
import { oncePerTurn } from './once-per-turn.js';

const LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;

function output(): DestinationStream {
  if (!process.stdout.isTTY) return oncePerTurn(destination({ sync: true }));
  const pretty = createRequire(import.meta.url)('pino-pretty') as typeof PinoPretty;
  return pretty({ singleLine: true, sync: true });
}

/** Only these: a driver's error also carries the statement and its values. */
function describeError(error: unknown): unknown {
  if (!(error instanceof Error)) return String(error);
  return { type: error.name, message: error.message, stack: error.stack };
}

/** JSON lines, or readable ones on a terminal. */
@Injectable()
@Implements(Logger)
export class PinoLogger implements Logger {
  private readonly pino: Pino;

  constructor(environment: Environment) {
    this.pino = pino(
      {
        level: environment.choice('LOG_LEVEL', 'info', LEVELS),
        base: null,
        timestamp: stdTimeFunctions.isoTime,
        formatters: { level: (level) => ({ level }) },
        serializers: { error: describeError },
      },
      output(),
    );
  }

  debug(fields: LogFields, message: string): void {
    this.pino.debug(fields, message);
  }

  info(fields: LogFields, message: string): void {
    this.pino.info(fields, message);
  }

  warn(fields: LogFields, message: string): void {
    this.pino.warn(fields, message);
  }

  error(fields: LogFields, message: string): void {
    this.pino.error(fields, message);
  }
}
