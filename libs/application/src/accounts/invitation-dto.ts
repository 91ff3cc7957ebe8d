import type { MemberRole } from '#domain/access/role';
import { Invitation } from '#domain/accounts/invitation';
import { memberRole } from '../access/role-kinds.js';
import { Field } from '../fields/field.js';
import { mapping } from '../mapping/mapping.js';
import { NewToken, OfferDto } from '../offers/offer-dto.js';

export class InvitationDto extends OfferDto {
  @Field(memberRole, { example: 'editor' }) readonly role!: MemberRole;
}

export class NewInvitationDto extends InvitationDto {
  @NewToken() readonly token!: string;
}

export const toInvitationDto = mapping(Invitation, InvitationDto, {});
