import { GetMeQuery } from '#application/identity/get-me';
import { UserDto } from '#application/identity/user-dto';
import { Mediator } from '#application/mediator/mediator';
import type { Result } from '#domain/kernel/result';
import { Get, Routes } from '../routing/route.js';

@Routes('Me')
export class MeController {
  constructor(private readonly mediator: Mediator) {}

  @Get('me', { summary: 'Read yourself, with your accounts', returns: UserDto })
  getMe(query: GetMeQuery): Promise<Result<UserDto>> {
    return this.mediator.send(query);
  }
}
