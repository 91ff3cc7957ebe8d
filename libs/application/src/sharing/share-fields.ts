import type { ShareRole } from '#domain/access/role';
import { shareRole } from '../access/role-kinds.js';
import { Clearable, Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { OfferFields } from '../offers/offer-fields.js';

export class ShareFields extends OfferFields {
  @Field(shareRole, {
    description: 'A viewer reads this one animal. A carer also records doses and weights.',
    example: 'carer',
  })
  readonly role!: ShareRole;

  @Clearable(is.instant, { description: 'Without it, access begins on accepting.' })
  readonly startsAt?: string | null;

  @Clearable(is.instant, {
    description:
      'In the future, and after `startsAt`. Without it, access lasts until the share is revoked.',
  })
  readonly endsAt?: string | null;
}
