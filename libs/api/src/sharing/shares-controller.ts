import { Mediator } from '#application/mediator/mediator';
import type { Page } from '#application/paging/page';
import { AcceptShareCommand } from '#application/sharing/accept-share';
import { CreateShareCommand } from '#application/sharing/create-share';
import { GetShareQuery } from '#application/sharing/get-share';
import { ListSharedAnimalsQuery } from '#application/sharing/list-shared-animals';
import { ListSharesQuery } from '#application/sharing/list-shares';
import { RevokeShareCommand } from '#application/sharing/revoke-share';
import { NewShareDto, SharedAnimalDto, ShareDto } from '#application/sharing/share-dto';
import type { Result } from '#domain/kernel/result';
import { pageOf } from '../routing/answers.js';
import { Delete, Get, Post, Routes } from '../routing/route.js';

@Routes('Sharing')
export class SharesController {
  constructor(private readonly mediator: Mediator) {}

  @Post('animals/:animalId/shares', {
    summary: 'Share an animal with a sitter or a vet',
    description:
      'For owners. It mails a link to `APP_URL/shares/accept?token=…`, which works once, for 7 ' +
      'days or until `endsAt`. It replaces a share that the same email has not yet accepted.',
    returns: NewShareDto,
    location: 'shares/{id}',
  })
  createShare(command: CreateShareCommand): Promise<Result<NewShareDto>> {
    return this.mediator.send(command);
  }

  @Get('animals/:animalId/shares', {
    summary: "List an animal's shares",
    description: 'For owners. Newest first. One that has expired or ended stays for 30 days.',
    returns: pageOf(ShareDto),
  })
  listShares(query: ListSharesQuery): Promise<Result<Page<ShareDto>>> {
    return this.mediator.send(query);
  }

  @Post('shares/accept', {
    summary: 'Accept a share',
    description: 'For the signed-in user with that email. It may be accepted before `startsAt`.',
    returns: ShareDto,
    answerExample: { status: 'accepted', version: 2 },
  })
  acceptShare(command: AcceptShareCommand): Promise<Result<ShareDto>> {
    return this.mediator.send(command);
  }

  @Get('me/shared-animals', {
    summary: 'List the animals that are shared with you now',
    description: 'By name.',
    returns: pageOf(SharedAnimalDto),
  })
  listSharedAnimals(query: ListSharedAnimalsQuery): Promise<Result<Page<SharedAnimalDto>>> {
    return this.mediator.send(query);
  }

  @Get('shares/:shareId', { summary: 'Read a share', returns: ShareDto })
  getShare(query: GetShareQuery): Promise<Result<ShareDto>> {
    return this.mediator.send(query);
  }

  @Delete('shares/:shareId', { summary: 'Revoke a share, accepted or not' })
  revokeShare(command: RevokeShareCommand): Promise<Result<undefined>> {
    return this.mediator.send(command);
  }
}
