import { LoginCommand } from '#application/identity/login';
import { LoginWithProviderCommand } from '#application/identity/login-with-provider';
import { LogoutCommand } from '#application/identity/logout';
import { RefreshCommand } from '#application/identity/refresh';
import { RegisterCommand } from '#application/identity/register';
import { RegistrationDto, SignInDto, TokenPairDto } from '#application/identity/sign-in-dto';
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

  @Post('auth/oidc', {
    summary: 'Log in with an ID token from an OpenID Connect provider',
    description:
      'The first time, it makes a user with a personal account. It joins an existing user only when both the provider and this service have verified the email.',
    returns: SignInDto,
  })
  loginWithProvider(command: LoginWithProviderCommand): Promise<Result<SignInDto>> {
    return this.mediator.send(command);
  }

  @Post('auth/refresh', {
    summary: 'Exchange a refresh token for a new pair',
    description:
      'A refresh token works once. Sending it again ends the sign-in, so a client must refresh from one place at a time.',
    returns: TokenPairDto,
  })
  refresh(command: RefreshCommand): Promise<Result<TokenPairDto>> {
    return this.mediator.send(command);
  }

  @Post('auth/logout', {
    summary: 'End a sign-in',
    description:
      'It succeeds for any token. Discard the access token too: it works until it expires.',
  })
  logout(command: LogoutCommand): Promise<Result<undefined>> {
    return this.mediator.send(command);
  }
}
