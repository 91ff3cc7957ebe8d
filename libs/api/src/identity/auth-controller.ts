import { LoginCommand } from '#application/identity/login';
import { RegisterCommand } from '#application/identity/register';
import { RegistrationDto, SignInDto } from '#application/identity/sign-in-dto';
import { Mediator } from '#application/mediator/mediator';
import type { Result } from '#domain/kernel/result';
import { Post, Routes } from '../routing/route.js';

@Routes('Sign-in')
export class AuthController {
  constructor(private readonly mediator: Mediator) {}

  @Post('auth/register', {
    summary: 'Sign up, with a personal account',
    returns: RegistrationDto,
    location: 'me',
  })
  register(command: RegisterCommand): Promise<Result<RegistrationDto>> {
    return this.mediator.send(command);
  }

  @Post('auth/login', { summary: 'Log in with an email and a password', returns: SignInDto })
  login(command: LoginCommand): Promise<Result<SignInDto>> {
    return this.mediator.send(command);
  }
}
