import { AnimalDto } from '#application/animals/animal-dto';
import { Mediator } from '#application/mediator/mediator';
import type { Page } from '#application/paging/page';
import { AcceptTransferCommand } from '#application/sharing/accept-transfer';
import { CreateTransferCommand } from '#application/sharing/create-transfer';
import { GetTransferQuery } from '#application/sharing/get-transfer';
import { ListTransfersQuery } from '#application/sharing/list-transfers';
import { RevokeTransferCommand } from '#application/sharing/revoke-transfer';
import { NewTransferDto, TransferDto } from '#application/sharing/transfer-dto';
import type { Result } from '#domain/kernel/result';
import { pageOf } from '../routing/answers.js';
import { Delete, Get, Post, Routes } from '../routing/route.js';

@Routes('Sharing')
export class TransfersController {
  constructor(private readonly mediator: Mediator) {}

  @Post('animals/:animalId/transfers', {
    summary: 'Offer an animal to a new owner',
    description:
      'For owners. It mails a link to `APP_URL/transfers/accept?token=…`, which works once, for ' +
      '7 days. Nothing moves until it is accepted.',
    returns: NewTransferDto,
    location: 'transfers/{id}',
  })
  createTransfer(command: CreateTransferCommand): Promise<Result<NewTransferDto>> {
    return this.mediator.send(command);
  }

  @Get('animals/:animalId/transfers', {
    summary: "List an animal's transfers that have not been accepted",
    description: 'For owners. Newest first. One that has expired stays for 30 days.',
    returns: pageOf(TransferDto),
  })
  listTransfers(query: ListTransfersQuery): Promise<Result<Page<TransferDto>>> {
    return this.mediator.send(query);
  }

  @Post('transfers/accept', {
    summary: 'Take an animal into your account',
    description:
      'For the signed-in user with that email. The animal moves with its records, files and ' +
      'history, and its shares end. A reference that your account already uses is dropped.',
    returns: AnimalDto,
  })
  acceptTransfer(command: AcceptTransferCommand): Promise<Result<AnimalDto>> {
    return this.mediator.send(command);
  }

  @Get('transfers/:transferId', { summary: 'Read a transfer', returns: TransferDto })
  getTransfer(query: GetTransferQuery): Promise<Result<TransferDto>> {
    return this.mediator.send(query);
  }

  @Delete('transfers/:transferId', { summary: 'Revoke a transfer that has not been accepted' })
  revokeTransfer(command: RevokeTransferCommand): Promise<Result<undefined>> {
    return this.mediator.send(command);
  }
}
