import type { Result } from '#domain/kernel/result';
import { VisitErrors } from '#domain/visits/visit-errors';
import { VisitRepository } from '#domain/visits/visit-repository';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { Command } from '../mediator/request.js';
import { RecordWriter } from '../records/record-writer.js';
import { onVisit } from './visit-policy.js';

@Allowed(onVisit('edit'))
export class DeleteVisitCommand extends Command {
  @Field(is.id) readonly visitId!: string;
}

@CommandHandler(DeleteVisitCommand)
export class DeleteVisitHandler {
  constructor(
    private readonly visits: VisitRepository,
    private readonly writer: RecordWriter,
  ) {}

  execute({ visitId }: DeleteVisitCommand): Promise<Result<undefined>> {
    return this.writer.remove(this.visits, visitId, VisitErrors.notFound);
  }
}
