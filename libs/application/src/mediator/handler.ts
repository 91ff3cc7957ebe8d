import {
  CommandHandler as CqrsCommandHandler,
  QueryHandler as CqrsQueryHandler,
} from '@nestjs/cqrs';
import type { Result } from '#domain/kernel/result';
import type { AnswerOf, Command, Query, Request, RequestType } from './request.js';

/** The cqrs decorators take any class. This one must answer as its request promises. */
type Handles<R extends Request> = (handler: {
  readonly prototype: { readonly execute: (request: R) => Promise<Result<AnswerOf<R>>> };
}) => void;

export const CommandHandler = CqrsCommandHandler as unknown as <R extends Command<unknown>>(
  command: RequestType<R>,
) => Handles<R>;

export const QueryHandler = CqrsQueryHandler as unknown as <R extends Query<unknown>>(
  query: RequestType<R>,
) => Handles<R>;
