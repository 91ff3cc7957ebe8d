import { AnimalErrors } from '#domain/animals/animal-errors';
import { Email } from '#domain/identity/email';
import { failure, success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { Transfer } from '#domain/sharing/transfer';
import { TransferRepository } from '#domain/sharing/transfer-repository';
import { onAnimal } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { RequestContext } from '../context/request-context.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { CommandWith } from '../mediator/request.js';
import { OfferFields } from '../offers/offer-fields.js';
import { Offers } from '../offers/offers.js';
import { IntroductionReadModel } from './introduction-read-model.js';
import { transferLetter } from './sharing-letters.js';
import { toTransferDto, type NewTransferDto } from './transfer-dto.js';

@Allowed(onAnimal('manage'))
export class CreateTransferCommand extends CommandWith(OfferFields)<NewTransferDto> {
  @Field(is.id) readonly animalId!: string;
}

@CommandHandler(CreateTransferCommand)
export class CreateTransferHandler {
  constructor(
    private readonly transfers: TransferRepository,
    private readonly introductions: IntroductionReadModel,
    private readonly offers: Offers,
    private readonly unitOfWork: UnitOfWork,
    private readonly context: RequestContext,
  ) {}

  async execute(command: CreateTransferCommand): Promise<Result<NewTransferDto>> {
    const introduction = await this.introductions.by(this.context.userId());
    if (!introduction) return failure(AnimalErrors.notFound);

    const { offer, token } = await this.offers.extend(this.transfers, {
      email: Email.parse(command.email),
      withTerms: (opening) => Transfer.extend(opening, command.animalId),
      ...transferLetter(introduction),
    });
    await this.unitOfWork.saveChanges();
    return success({ ...toTransferDto(offer), token });
  }
}
