import { Injectable } from '@nestjs/common';
import type { Animal } from '#domain/animals/animal';
import { AnimalErrors } from '#domain/animals/animal-errors';
import { AnimalRepository } from '#domain/animals/animal-repository';
import type { Entity } from '#domain/kernel/entity';
import type { Problem } from '#domain/kernel/problem';
import type { Repository } from '#domain/kernel/repository';
import { failure, success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';

/** The load, stage and save that every kind of record shares. The rules stay in its entity. */
@Injectable()
export class RecordWriter {
  constructor(
    private readonly animals: AnimalRepository,
    private readonly unitOfWork: UnitOfWork,
  ) {}

  async add<E extends Entity>(
    records: Repository<E>,
    { animalId, id }: { readonly animalId: string; readonly id?: string },
    make: (id: string, animal: Animal) => E,
  ): Promise<Result<E>> {
    const animal = await this.animals.find(animalId);
    if (!animal) return failure(AnimalErrors.notFound);

    const record = make(id ?? records.nextId(), animal);
    records.add(record);
    await this.unitOfWork.saveChanges();
    return success(record);
  }

  async update<E extends Entity>(
    records: Repository<E>,
    id: string,
    notFound: Problem,
    change: (record: E) => void,
  ): Promise<Result<E>> {
    const record = await records.find(id);
    if (!record) return failure(notFound);

    change(record);
    records.update(record);
    await this.unitOfWork.saveChanges();
    return success(record);
  }

  async remove<E extends Entity>(
    records: Repository<E>,
    id: string,
    notFound: Problem,
  ): Promise<Result<undefined>> {
    const record = await records.find(id);
    if (!record) return failure(notFound);

    records.remove(record);
    await this.unitOfWork.saveChanges();
    return success();
  }
}
