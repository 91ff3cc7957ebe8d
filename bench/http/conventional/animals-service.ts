import { BadRequestException, Injectable, NotFoundException } from '@nestjs/common';
import { InjectRepository } from '@nestjs/typeorm';
import { DataSource, In, Like, Repository } from 'typeorm';
import { v7 as uuidV7 } from 'uuid';
// This folder is compiled into .cache/conventional.
import {
  ageOf,
  cursorAfter,
  gramsOf,
  loggedFields,
  todayIn,
} from '../../bench/http/animal-json.js';
import { Animal, Change, Member, Photo, Sequence, Weight } from './entities.js';

@Injectable()
export class AnimalsService {
  constructor(
    @InjectRepository(Animal) private readonly animals: Repository<Animal>,
    @InjectRepository(Member) private readonly members: Repository<Member>,
    @InjectRepository(Weight) private readonly weights: Repository<Weight>,
    @InjectRepository(Photo) private readonly photos: Repository<Photo>,
    private readonly dataSource: DataSource,
  ) {}

  async findOne(userId: string, id: string) {
    const animal = await this.animalWith(id);
    const [dto] = await this.present([animal], await this.memberOf(animal.accountId, userId));
    return dto;
  }

  async findAll(userId: string, accountId: string, { limit, q }: { limit: number; q?: string }) {
    const member = await this.memberOf(accountId, userId);
    const inAccount = { accountId, live: 1 };
    const where = q
      ? [
          { ...inAccount, nameKey: Like(`${q.toLowerCase()}%`) },
          { ...inAccount, referenceKey: Like(`${q.toLowerCase()}%`) },
          { ...inAccount, microchip: Like(`${q.toUpperCase()}%`) },
        ]
      : inAccount;
    const order = { nameKey: 'ASC', id: 'ASC' } as const;
    const found = await this.animals.find({ where, order, take: limit + 1 });
    const last = found.length > limit && found[limit - 1];
    const items = await this.present(found.slice(0, limit), member);
    return { items, nextCursor: last ? cursorAfter(last.nameKey, last.id) : null };
  }

  async recordWeight(userId: string, animalId: string, weighing: Partial<Weight>) {
    const { accountId } = await this.animalWith(animalId);
    const { role, account } = await this.memberOf(accountId, userId);
    if (role === 'viewer') throw new NotFoundException();
    const { value, unit, measuredOn, time = null, note = null } = weighing;
    if (measuredOn > todayIn(account.timeZone)) throw new BadRequestException();

    const [id, at, grams] = [uuidV7(), new Date().toISOString(), gramsOf(value, unit)];
    const stamp = { version: 1, createdAt: at, updatedAt: at };
    const weight = { id, ...stamp, animalId, value, unit, grams, measuredOn, time, note };
    await this.dataSource.transaction(async (manager) => {
      await manager.insert(Weight, {
        ...weight,
        accountId,
        sortKey: `${measuredOn}T${time ?? '00:00'}`,
      });
      const counted = await manager.increment(Sequence, { id: accountId }, 'value', 2);
      if (!counted.affected) await manager.insert(Sequence, { id: accountId, value: 2 });
      const { value: sequence } = await manager.findOneByOrFail(Sequence, { id: accountId });
      const cause = { accountId, animalId, at, userId };
      const created = {
        type: 'weight',
        action: 'created',
        resourceId: id,
        fields: loggedFields(weighing),
      };
      const shown = { type: 'animal', action: 'updated', resourceId: animalId, fields: '{}' };
      await manager.insert(Change, [
        { ...cause, ...created, sequence: sequence - 1 },
        { ...cause, ...shown, sequence },
      ]);
    });
    return weight;
  }

  private async animalWith(id: string) {
    const animal = await this.animals.findOneBy({ id, live: 1 });
    if (!animal) throw new NotFoundException();
    return animal;
  }

  private async memberOf(accountId: string, userId: string) {
    const where = { accountId, userId };
    const [member] = await this.members.find({ where, relations: { account: true } });
    if (!member) throw new NotFoundException();
    return member;
  }

  /** One statement for all weights and one for all photos: relations with `take` are far slower. */
  private async present(animals: Animal[], { accountId, role, account }: Member) {
    const where = { accountId, animalId: In(animals.map(({ id }) => id)) };
    const [weights, photos] = await Promise.all([
      this.weights.find({ where, order: { sortKey: 'ASC', id: 'ASC' } }),
      this.photos.findBy(where),
    ]);
    const latest = new Map(
      weights.map(({ animalId, id, value, unit, grams, measuredOn, time }) => [
        animalId,
        { id, value, unit, grams, measuredOn, time },
      ]),
    );
    return animals.map((animal) => ({
      ...animal,
      nameKey: undefined,
      age: ageOf(animal.dateOfBirth, animal.dateOfDeath ?? todayIn(account.timeZone)),
      latestWeight: latest.get(animal.id) ?? null,
      hasPhoto: photos.some(({ animalId }) => animalId === animal.id),
      role,
    }));
  }
}
