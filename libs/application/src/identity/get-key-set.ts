import { success, type Result } from '#domain/kernel/result';
import { anyone } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { QueryHandler } from '../mediator/handler.js';
import { Query } from '../mediator/request.js';
import { AccessTokens } from './access-tokens.js';
import type { KeySetDto } from './key-set-dto.js';

@Allowed(anyone)
export class GetKeySetQuery extends Query<KeySetDto> {}

@QueryHandler(GetKeySetQuery)
export class GetKeySetHandler {
  constructor(private readonly accessTokens: AccessTokens) {}

  execute(): Promise<Result<KeySetDto>> {
    return Promise.resolve(success({ keys: this.accessTokens.publicKeys() }));
  }
}
