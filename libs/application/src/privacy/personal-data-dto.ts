import { changeAction, resourceType, type ChangeAction } from '../changes/change-dto.js';
import type { ResourceType } from '../changes/resources.js';
import { Field, Nullable } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { OfferDto } from '../offers/offer-dto.js';

export class ExportedIdentityDto {
  @Field(is.id) readonly id!: string;
  @Field(is.string, { example: 'https://id.example.org' }) readonly issuer!: string;
  @Field(is.string, { description: 'Who the user is at that provider.' }) readonly subject!: string;
  @Field(is.boolean) readonly emailVerified!: boolean;
  @Field(is.instant) readonly createdAt!: string;
}

export class ExportedSignInDto {
  @Field(is.id) readonly id!: string;
  @Field(is.boolean) readonly revoked!: boolean;
  @Field(is.instant) readonly createdAt!: string;
  @Field(is.instant) readonly updatedAt!: string;
  @Field(is.instant) readonly expiresAt!: string;
}

export class ExportedReminderDto {
  @Field(is.id) readonly id!: string;
  @Field(is.id) readonly accountId!: string;
  @Field(is.date) readonly date!: string;
}

export class ExportedOfferDto extends OfferDto {
  @Field(is.oneOf('OfferKind', ['invitation', 'share', 'transfer'])) readonly kind!: string;
}

export class ActivityDto {
  @Field(is.id) readonly accountId!: string;
  @Nullable(is.id) readonly animalId!: string | null;
  @Field(resourceType, { example: 'weight' }) readonly type!: ResourceType;
  @Field(is.id) readonly resourceId!: string;
  @Field(changeAction) readonly action!: ChangeAction;
  @Field(is.instant) readonly at!: string;

  @Field(is.listOf(is.string), {
    description: "The fields that changed. Their values are the account's, and are left out.",
    example: ['value', 'unit'],
  })
  readonly fields!: readonly string[];
}
