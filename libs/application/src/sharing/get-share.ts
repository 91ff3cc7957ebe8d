import { found, type Result } from '#domain/kernel/result';
import { ShareErrors } from '#domain/sharing/sharing-errors';
import { Allowed } from '../access/policy.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { QueryHandler } from '../mediator/handler.js';
import { Query } from '../mediator/request.js';
import type { ShareDto } from './share-dto.js';
import { ShareReadModel } from './share-read-model.js';
import { managesShare } from './sharing-policies.js';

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
