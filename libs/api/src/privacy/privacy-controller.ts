import type { Download } from '#application/fields/download';
import { Mediator } from '#application/mediator/mediator';
import { EraseAccountCommand } from '#application/privacy/erase-account';
import { EraseMeCommand } from '#application/privacy/erase-me';
import { UserExportDto } from '#application/privacy/export-dto';
import { ExportMeQuery } from '#application/privacy/export-me';
import type { Result } from '#domain/kernel/result';
import { streamedFile } from '../routing/answers.js';
import { Get, Post, Routes } from '../routing/route.js';

@Routes('Privacy')
export class PrivacyController {
  constructor(private readonly mediator: Mediator) {}

  @Get('me/export', {
    summary: 'Download everything that is held on you',
    description: 'It includes the animals and records of the accounts that you own.',
    returns: streamedFile('application/json', UserExportDto),
  })
  exportMe(query: ExportMeQuery): Promise<Result<Download>> {
    return this.mediator.send(query);
  }

  @Post('me/erase', {
    summary: 'Erase yourself, for good',
    description:
      'Accounts of which you are the only member go with you. What you did in any other stays, without your name. Send your `password`, or a fresh `idToken`.',
  })
  eraseMe(command: EraseMeCommand): Promise<Result<undefined>> {
    return this.mediator.send(command);
  }

  @Post('accounts/:accountId/erase', {
    summary: 'Erase an account, for good',
    description: 'Its animals, records, files and history go, for every member. Only an owner may.',
    leavesNoTrace: true,
  })
  eraseAccount(command: EraseAccountCommand): Promise<Result<undefined>> {
    return this.mediator.send(command);
  }
}
