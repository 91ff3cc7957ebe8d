import { AnimalDto } from '#application/animals/animal-dto';
import { CreateAnimalCommand } from '#application/animals/create-animal';
import { DeleteAnimalCommand } from '#application/animals/delete-animal';
import { GetAnimalQuery } from '#application/animals/get-animal';
import { ListAnimalsQuery } from '#application/animals/list-animals';
import { RestoreAnimalCommand } from '#application/animals/restore-animal';
import { UpdateAnimalCommand } from '#application/animals/update-animal';
import { Mediator } from '#application/mediator/mediator';
import type { Page } from '#application/paging/page';
import type { Result } from '#domain/kernel/result';
import { pageOf } from '../routing/answers.js';
import { Delete, Get, Patch, Post, Routes } from '../routing/route.js';

@Routes('Animals')
export class AnimalsController {
  constructor(private readonly mediator: Mediator) {}

  @Post('accounts/:accountId/animals', {
    summary: 'Add an animal',
    returns: AnimalDto,
    location: 'animals/{id}',
  })
  createAnimal(command: CreateAnimalCommand): Promise<Result<AnimalDto>> {
    return this.mediator.send(command);
  }

  @Get('accounts/:accountId/animals', {
    summary: 'List or search the animals of an account',
    returns: pageOf(AnimalDto),
  })
  listAnimals(query: ListAnimalsQuery): Promise<Result<Page<AnimalDto>>> {
    return this.mediator.send(query);
  }

  @Get('animals/:animalId', { summary: 'Read an animal', returns: AnimalDto })
  getAnimal(query: GetAnimalQuery): Promise<Result<AnimalDto>> {
    return this.mediator.send(query);
  }

  @Patch('animals/:animalId', {
    summary: 'Change an animal',
    returns: AnimalDto,
    example: { temperament: 'Shy at first, then a lap cat', colour: null },
  })
  updateAnimal(command: UpdateAnimalCommand): Promise<Result<AnimalDto>> {
    return this.mediator.send(command);
  }

  @Delete('animals/:animalId', {
    summary: 'Delete an animal',
    description: 'It keeps its records, is listed under `status=deleted`, and can be restored.',
  })
  deleteAnimal(command: DeleteAnimalCommand): Promise<Result<undefined>> {
    return this.mediator.send(command);
  }

  @Post('animals/:animalId/restore', { summary: 'Restore a deleted animal', returns: AnimalDto })
  restoreAnimal(command: RestoreAnimalCommand): Promise<Result<AnimalDto>> {
    return this.mediator.send(command);
  }
}
