import { ACCOUNT_KINDS, type AccountKind } from '#domain/accounts/account';
import { Field, Optional } from '../fields/field.js';
import * as is from '../fields/kinds.js';

export const accountKind = is.oneOf('AccountKind', ACCOUNT_KINDS);

export class AccountFields {
  @Field(is.name, { example: 'Hillside Rescue' }) readonly name!: string;

  @Optional(accountKind, { description: 'Personal unless given.', example: 'professional' })
  readonly kind?: AccountKind;

  @Optional(is.timeZone, {
    description: 'It decides what "today" is. UTC unless given.',
    example: 'Europe/London',
  })
  readonly timeZone?: string;
}
