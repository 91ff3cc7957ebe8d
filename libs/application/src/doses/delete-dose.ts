import { CommandHandler } from '@nestjs/cqrs';
import type { Result } from '#domain/kernel/result';
import { DoseErrors } from '#domain/doses/dose-errors';
import { DoseRepository } from '#domain/doses/dose-repository';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { Command } from '../mediator/request.js';
import { RecordWriter } from '../records/record-writer.js';
import { onDose } from './dose-policy.js';

@Allowed(onDose('record'))
export class DeleteDoseCommand extends Command {
  @Field(is.id) readonly doseId!: string;
}

@CommandHandler(DeleteDoseCommand)
export class DeleteDoseHandler {
  constructor(
    private readonly doses: DoseRepository,
    private readonly writer: RecordWriter,
  ) {}

  execute({ doseId }: DeleteDoseCommand): Promise<Result<undefined>> {
    return this.writer.remove(this.doses, doseId, DoseErrors.notFound);
  }
}
