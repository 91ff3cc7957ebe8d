import { ChangePasswordCommand } from '#application/identity/change-password';
import { GetMeQuery } from '#application/identity/get-me';
import { UpdateMeCommand } from '#application/identity/update-me';
import { UserDto } from '#application/identity/user-dto';
import { Mediator } from '#application/mediator/mediator';
import type { Result } from '#domain/kernel/result';
import { Get, Patch, Post, Routes } from '../routing/route.js';

@Routes('Me')
export class MeController {
  constructor(private readonly mediator: Mediator) {}

  @Get('me', { summary: 'Read yourself, with your accounts', returns: UserDto })
  getMe(query: GetMeQuery): Promise<Result<UserDto>> {
    return this.mediator.send(query);
  }

  @Patch('me', { summary: 'Change your name, or turn reminders on or off', returns: UserDto })
  updateMe(command: UpdateMeCommand): Promise<Result<UserDto>> {
    return this.mediator.send(command);
  }

  @Post('me/password', {
    summary: 'Change your password',
    description:
      'It ends your other sign-ins and keeps this one. A user who has no password gets one through `POST /auth/forgot-password`.',
  })
  changePassword(command: ChangePasswordCommand): Promise<Result<undefined>> {
    return this.mediator.send(command);
  }
}
