import { Mediator } from '#application/mediator/mediator';
import type { Page } from '#application/paging/page';
import { DeleteWeightCommand } from '#application/weights/delete-weight';
import { GetWeightQuery } from '#application/weights/get-weight';
import { GetWeightTrendQuery } from '#application/weights/get-weight-trend';
import { ListWeightsQuery } from '#application/weights/list-weights';
import { RecordWeightCommand } from '#application/weights/record-weight';
import { UpdateWeightCommand } from '#application/weights/update-weight';
import { WeightDto } from '#application/weights/weight-dto';
import { WeightTrendDto } from '#application/weights/weight-trend-dto';
import type { Result } from '#domain/kernel/result';
import { pageOf } from '../routing/answers.js';
import { Delete, Get, Patch, Post, Routes } from '../routing/route.js';

@Routes('Weights')
export class WeightsController {
  constructor(private readonly mediator: Mediator) {}

  @Post('animals/:animalId/weights', {
    summary: 'Record a weight',
    returns: WeightDto,
    location: 'weights/{id}',
  })
  recordWeight(command: RecordWeightCommand): Promise<Result<WeightDto>> {
    return this.mediator.send(command);
  }

  @Get('animals/:animalId/weights', {
    summary: 'List the weights of an animal, newest measurement first',
    returns: pageOf(WeightDto),
  })
  listWeights(query: ListWeightsQuery): Promise<Result<Page<WeightDto>>> {
    return this.mediator.send(query);
  }

  @Get('animals/:animalId/weight-trend', {
    summary: 'See how a weight has changed',
    returns: WeightTrendDto,
  })
  getWeightTrend(query: GetWeightTrendQuery): Promise<Result<WeightTrendDto>> {
    return this.mediator.send(query);
  }

  @Get('weights/:weightId', { summary: 'Read a weight', returns: WeightDto })
  getWeight(query: GetWeightQuery): Promise<Result<WeightDto>> {
    return this.mediator.send(query);
  }

  @Patch('weights/:weightId', {
    summary: 'Correct a weight',
    returns: WeightDto,
    example: { value: 4.3 },
  })
  updateWeight(command: UpdateWeightCommand): Promise<Result<WeightDto>> {
    return this.mediator.send(command);
  }

  @Delete('weights/:weightId', { summary: 'Delete a weight' })
  deleteWeight(command: DeleteWeightCommand): Promise<Result<undefined>> {
    return this.mediator.send(command);
  }
}
