import { QueryHandler } from '@nestjs/cqrs';
import { ShareErrors } from '#domain/sharing/sharing-errors';
import { found, type Result } from '#domain/kernel/result';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { Query } from '../mediator/request.js';
import type { ShareDto } from './share-dto.js';
import { managesShare } from './sharing-policies.js';
import { ShareReadModel } from './share-read-model.js';

@Allowed(managesShare)
export class GetShareQuery extends Query<ShareDto> {
  @Field(is.id) readonly shareId!: string;
}

@QueryHandler(GetShareQuery)
export class GetShareHandler {
  constructor(private readonly shares: ShareReadModel) {}

  async execute({ shareId }: GetShareQuery): Promise<Result<ShareDto>> {
    return found(await this.shares.get(shareId), ShareErrors.notFound);
  }
}
