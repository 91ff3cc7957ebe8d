import { OFFER_STATUSES, type OfferStatus } from '#domain/offers/offer';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { email } from '../identity/identity-kinds.js';
import { ResourceDto } from '../mapping/resource-dto.js';

/** What every kind of offer shows. */
export class OfferDto extends ResourceDto {
  @Field(is.id) readonly accountId!: string;
  @Field(email, { example: 'sam@example.org' }) readonly email!: string;
  @Field(is.oneOf('OfferStatus', OFFER_STATUSES)) readonly status!: OfferStatus;

  @Field(is.instant, {
    description: 'When its token stops working.',
    example: '2025-03-21T08:00:00.000Z',
  })
  readonly expiresAt!: string;
}

/** The token in the answer to making an offer. */
export function NewToken(): PropertyDecorator {
  return Field(is.secret(is.string), {
    description: 'Also mailed. It is shown only this once, and works only for that email.',
  });
}
