import { AnimalRepository } from '#domain/animals/animal-repository';
import { success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { ShareRepository } from '#domain/sharing/share-repository';
import { Allowed } from '../access/policy.js';
import { RightsReadModel } from '../access/rights-read-model.js';
import { CommandHandler } from '../mediator/handler.js';
import { CommandWith } from '../mediator/request.js';
import { AcceptanceFields } from '../offers/offer-fields.js';
import { Offers } from '../offers/offers.js';
import { toShareDto, type ShareDto } from './share-dto.js';
import { holdsShare } from './sharing-policies.js';

@Allowed(holdsShare)
export class AcceptShareCommand extends CommandWith(AcceptanceFields)<ShareDto> {}

@CommandHandler(AcceptShareCommand)
export class AcceptShareHandler {
  constructor(
    private readonly shares: ShareRepository,
    private readonly animals: AnimalRepository,
    private readonly rights: RightsReadModel,
    private readonly offers: Offers,
    private readonly unitOfWork: UnitOfWork,
  ) {}

  async execute({ token }: AcceptShareCommand): Promise<Result<ShareDto>> {
    const share = await this.offers.accept(this.shares, token);
    const animal = await this.animals.find(share.animalId);
    const offerer = await this.rights.onAccount(share.offeredBy, share.accountId);
    share.assertGrantable(animal, offerer?.role ?? null);

    await this.unitOfWork.saveChanges();
    return success(toShareDto(share));
  }
}
