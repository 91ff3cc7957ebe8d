import { AddConditionCommand } from '#application/conditions/add-condition';
import { ConditionDto } from '#application/conditions/condition-dto';
import { DeleteConditionCommand } from '#application/conditions/delete-condition';
import { GetConditionQuery } from '#application/conditions/get-condition';
import { ListConditionsQuery } from '#application/conditions/list-conditions';
import { UpdateConditionCommand } from '#application/conditions/update-condition';
import { Mediator } from '#application/mediator/mediator';
import type { Page } from '#application/paging/page';
import type { Result } from '#domain/kernel/result';
import { pageOf } from '../routing/answers.js';
import { Delete, Get, Patch, Post, Routes } from '../routing/route.js';

@Routes('Care')
export class ConditionsController {
  constructor(private readonly mediator: Mediator) {}

  @Post('animals/:animalId/conditions', {
    summary: 'Add a condition or an allergy',
    returns: ConditionDto,
    location: 'conditions/{id}',
  })
  addCondition(command: AddConditionCommand): Promise<Result<ConditionDto>> {
    return this.mediator.send(command);
  }

  @Get('animals/:animalId/conditions', {
    summary: 'List the conditions and allergies of an animal, current ones first',
    returns: pageOf(ConditionDto),
  })
  listConditions(query: ListConditionsQuery): Promise<Result<Page<ConditionDto>>> {
    return this.mediator.send(query);
  }

  @Get('conditions/:conditionId', {
    summary: 'Read a condition or an allergy',
    returns: ConditionDto,
  })
  getCondition(query: GetConditionQuery): Promise<Result<ConditionDto>> {
    return this.mediator.send(query);
  }

  @Patch('conditions/:conditionId', {
    summary: 'Change a condition or an allergy',
    returns: ConditionDto,
    example: { resolvedOn: '2025-03-14' },
  })
  updateCondition(command: UpdateConditionCommand): Promise<Result<ConditionDto>> {
    return this.mediator.send(command);
  }

  @Delete('conditions/:conditionId', { summary: 'Delete a condition or an allergy' })
  deleteCondition(command: DeleteConditionCommand): Promise<Result<undefined>> {
    return this.mediator.send(command);
  }
}
