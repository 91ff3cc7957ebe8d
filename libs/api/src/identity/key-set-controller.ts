import { GetKeySetQuery } from '#application/identity/get-key-set';
import { KeySetDto } from '#application/identity/key-set-dto';
import { Mediator } from '#application/mediator/mediator';
import type { Result } from '#domain/kernel/result';
import { Get, Routes } from '../routing/route.js';

@Routes('Operations')
export class KeySetController {
  constructor(private readonly mediator: Mediator) {}

  @Get('/.well-known/jwks.json', {
    summary: 'The public keys that check access tokens',
    returns: KeySetDto,
  })
  getKeySet(query: GetKeySetQuery): Promise<Result<KeySetDto>> {
    return this.mediator.send(query);
  }
}
