import { AnimalErrors } from '#domain/animals/animal-errors';
import { Email } from '#domain/identity/email';
import { failure, success, type Result } from '#domain/kernel/result';
import { UnitOfWork } from '#domain/kernel/unit-of-work';
import { Share } from '#domain/sharing/share';
import { ShareRepository } from '#domain/sharing/share-repository';
import { onAnimal } from '../access/policies.js';
import { Allowed } from '../access/policy.js';
import { RequestContext } from '../context/request-context.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { CommandHandler } from '../mediator/handler.js';
import { CommandWith } from '../mediator/request.js';
import { Offers } from '../offers/offers.js';
import { IntroductionReadModel } from './introduction-read-model.js';
import { toShareDto, type NewShareDto } from './share-dto.js';
import { ShareFields } from './share-fields.js';
import { shareLetter } from './sharing-letters.js';

@Allowed(onAnimal('manage'))
export class CreateShareCommand extends CommandWith(ShareFields)<NewShareDto> {
  @Field(is.id) readonly animalId!: string;
}

@CommandHandler(CreateShareCommand)
export class CreateShareHandler {
  constructor(
    private readonly shares: ShareRepository,
    private readonly introductions: IntroductionReadModel,
    private readonly offers: Offers,
    private readonly unitOfWork: UnitOfWork,
    private readonly context: RequestContext,
  ) {}

  async execute(command: CreateShareCommand): Promise<Result<NewShareDto>> {
    const introduction = await this.introductions.by(this.context.userId());
    if (!introduction) return failure(AnimalErrors.notFound);

    const terms = {
      role: command.role,
      startsAt: command.startsAt ? new Date(command.startsAt) : null,
      endsAt: command.endsAt ? new Date(command.endsAt) : null,
    };
    const { offer, token } = await this.offers.extend(this.shares, {
      email: Email.parse(command.email),
      withTerms: (opening) => Share.extend(opening, command.animalId, terms),
      ...shareLetter(introduction, terms),
    });
    await this.unitOfWork.saveChanges();
    return success({ ...toShareDto(offer), token });
  }
}
