import type { ShareRole } from '#domain/access/role';
import { Share } from '#domain/sharing/share';
import { shareRole } from '../access/role-kinds.js';
import { AnimalDto } from '../animals/animal-dto.js';
import { Field, Nullable } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { mapping } from '../mapping/mapping.js';
import { NewToken, OfferDto } from '../offers/offer-dto.js';

export class ShareDto extends OfferDto {
  @Field(is.id) readonly animalId!: string;
  @Field(shareRole, { example: 'carer' }) readonly role!: ShareRole;

  @Nullable(is.instant, { description: 'Null if access begins on accepting.' })
  readonly startsAt!: string | null;

  @Nullable(is.instant, { description: 'Null if access lasts until it is revoked.' })
  readonly endsAt!: string | null;
}

export class NewShareDto extends ShareDto {
  @NewToken() readonly token!: string;
}

export class SharedAnimalDto extends AnimalDto {
  @Nullable(is.instant, { description: 'When the share ends. Null if it has no end.' })
  readonly sharedUntil!: string | null;

  @Field(is.timeZone, {
    description: "Of the animal's account. Its dates and times are in this zone, not in yours.",
    example: 'Europe/London',
  })
  readonly timeZone!: string;
}

export const toShareDto = mapping(Share, ShareDto, {});
