import { mapped, type Result } from '#domain/kernel/result';
import { VisitErrors } from '#domain/visits/visit-errors';
import { VisitRepository } from '#domain/visits/visit-repository';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { PatchOf } from '../mediator/request.js';
import { RecordWriter } from '../records/record-writer.js';
import { toVisitDto, type VisitDto } from './visit-dto.js';
import { VisitFields } from './visit-fields.js';
import { onVisit } from './visit-policy.js';

@Allowed(onVisit('edit'))
export class UpdateVisitCommand extends PatchOf(VisitFields)<VisitDto> {
  @Field(is.id) readonly visitId!: string;
}

@CommandHandler(UpdateVisitCommand)
export class UpdateVisitHandler {
  constructor(
    private readonly visits: VisitRepository,
    private readonly writer: RecordWriter,
  ) {}

  async execute(command: UpdateVisitCommand): Promise<Result<VisitDto>> {
    const updated = await this.writer.update(
      this.visits,
      command.visitId,
      VisitErrors.notFound,
      (visit) => visit.change(command),
    );
    return mapped(updated, toVisitDto);
  }
}
