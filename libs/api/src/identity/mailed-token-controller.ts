import { ForgotPasswordCommand } from '#application/identity/forgot-password';
import { ResendVerificationCommand } from '#application/identity/resend-verification';
import { ResetPasswordCommand } from '#application/identity/reset-password';
import { VerifyEmailCommand } from '#application/identity/verify-email';
import { Mediator } from '#application/mediator/mediator';
import type { Result } from '#domain/kernel/result';
import { Post, Routes } from '../routing/route.js';

@Routes('Sign-in')
export class MailedTokenController {
  constructor(private readonly mediator: Mediator) {}

  @Post('auth/verify-email', {
    summary: 'Verify an email, with the token that was mailed to it',
    description: 'Signing up mails a link to `APP_URL/verify-email?token=`. It works for 7 days.',
  })
  verifyEmail(command: VerifyEmailCommand): Promise<Result<undefined>> {
    return this.mediator.send(command);
  }

  @Post('auth/resend-verification', {
    summary: 'Have the verification mail sent again',
    description: 'Nothing is sent once your email is verified.',
    status: 202,
  })
  resendVerification(command: ResendVerificationCommand): Promise<Result<undefined>> {
    return this.mediator.send(command);
  }

  @Post('auth/forgot-password', {
    summary: 'Ask for a link to reset a password',
    description:
      'The answer is the same whether or not the email is known. The link leads to `APP_URL/reset-password?token=`, and works for an hour.',
    status: 202,
  })
  forgotPassword(command: ForgotPasswordCommand): Promise<Result<undefined>> {
    return this.mediator.send(command);
  }

  @Post('auth/reset-password', {
    summary: 'Set a new password, with the token from the mail',
    description: 'It ends every sign-in, voids other reset links, and verifies the email.',
  })
  resetPassword(command: ResetPasswordCommand): Promise<Result<undefined>> {
    return this.mediator.send(command);
  }
}
