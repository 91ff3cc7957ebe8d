import { DoseErrors } from '#domain/doses/dose-errors';
import { DoseRepository } from '#domain/doses/dose-repository';
import { failure, success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { Allowed } from '../access/policy.js';
import { RequestContext } from '../context/request-context.js';
import { accountOf } from '../context/scope.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { Command } from '../mediator/request.js';
import { onDose } from './dose-policy.js';

@Allowed(onDose('record'))
export class DeleteDoseCommand extends Command {
  @Field(is.id) readonly doseId!: string;
}

@CommandHandler(DeleteDoseCommand)
export class DeleteDoseHandler {
  constructor(
    private readonly doses: DoseRepository,
    private readonly unitOfWork: UnitOfWork,
    private readonly context: RequestContext,
  ) {}

  async execute({ doseId }: DeleteDoseCommand): Promise<Result<undefined>> {
    const dose = await this.doses.find(doseId);
    if (!dose) return failure(DoseErrors.notFound);

    dose.assertUndoableBy(this.context.userId(), accountOf(this.context.scope()).role);
    this.doses.remove(dose);
    await this.unitOfWork.saveChanges();
    return success();
  }
}
