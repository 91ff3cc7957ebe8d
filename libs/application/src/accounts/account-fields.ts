import { ACCOUNT_KINDS, type AccountKind } from '#domain/accounts/account';
import { Field, Optional } from '../fields/field.js';
import * as is from '../fields/kinds.js';

export const accountKind = is.oneOf('AccountKind', ACCOUNT_KINDS);

export class AccountFields {
  @Field(is.name, { example: 'Hillside Rescue' }) readonly name!: string;

  @Optional(accountKind, {
    description: 'A new account is personal unless this is given.',
    example: 'professional',
  })
  readonly kind?: AccountKind;

  @Optional(is.timeZone, {
    description:
      'An IANA name. It decides what "today" is. A new account has UTC unless this is given.',
    example: 'Europe/London',
  })
  readonly timeZone?: string;
}
