import { AnimalErrors } from '#domain/animals/animal-errors';
import { AnimalRepository } from '#domain/animals/animal-repository';
import { failure, found, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { OfferErrors } from '#domain/offers/offer-errors';
import { ShareRepository } from '#domain/sharing/share-repository';
import { TransferErrors } from '#domain/sharing/sharing-errors';
import { TransferRepository } from '#domain/sharing/transfer-repository';
import { Allowed } from '../access/policy.js';
import { RightsReadModel } from '../access/rights-read-model.js';
import type { AnimalDto } from '../animals/animal-dto.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { MayFail } from '../mediator/may-fail.js';
import { CommandWith } from '../mediator/request.js';
import { AcceptanceFields } from '../offers/offer-fields.js';
import { Offers } from '../offers/offers.js';
import { DestinationReadModel } from './destination-read-model.js';
import { receivesTransfer } from './sharing-policies.js';

@Allowed(receivesTransfer)
@MayFail(TransferErrors.sameAccount, AnimalErrors.microchipTaken, AnimalErrors.referenceTaken)
export class AcceptTransferCommand extends CommandWith(AcceptanceFields)<AnimalDto> {
  @Field(is.id, {
    description: 'The account that takes the animal. You must be an owner of it.',
    example: '019b3f4e-7a10-7c52-9d3e-5b8a1c2f6e40',
  })
  readonly accountId!: string;
}

@CommandHandler(AcceptTransferCommand)
export class AcceptTransferHandler {
  constructor(
    private readonly transfers: TransferRepository,
    private readonly shares: ShareRepository,
    private readonly animals: AnimalRepository,
    private readonly destination: DestinationReadModel,
    private readonly rights: RightsReadModel,
    private readonly offers: Offers,
    private readonly unitOfWork: UnitOfWork,
  ) {}

  async execute({ token, accountId }: AcceptTransferCommand): Promise<Result<AnimalDto>> {
    const transfer = await this.offers.accept(this.transfers, token);
    const animal = await this.animals.find(transfer.animalId);
    if (!animal) return failure(OfferErrors.void);

    const offerer = await this.rights.onAccount(transfer.offeredBy, transfer.accountId);
    const { reference } = animal.snapshot();
    const hasReference = reference !== null && (await this.destination.hasReference(reference));
    transfer.handOver(animal, offerer?.role ?? null, { accountId, hasReference });
    this.animals.update(animal);
    await this.unitOfWork.saveChanges();

    // Only now is the animal locked, so that no offer can be added behind these.
    await this.endOffers();
    return found(await this.destination.animal(animal.id), OfferErrors.void);
  }

  private async endOffers(): Promise<void> {
    for (const share of await this.shares.findStanding()) {
      share.revoke();
      this.shares.update(share);
    }
    for (const transfer of await this.transfers.findAllUnanswered()) {
      transfer.revoke();
      this.transfers.update(transfer);
    }
    await this.unitOfWork.saveChanges();
  }
}
