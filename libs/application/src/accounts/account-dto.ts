import { Account, type AccountKind } from '#domain/accounts/account';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { mapping } from '../mapping/mapping.js';
import { ResourceDto } from '../mapping/resource-dto.js';
import { accountKind } from './account-fields.js';

export class AccountDto extends ResourceDto {
  @Field(is.name, { example: 'Kim' }) readonly name!: string;
  @Field(accountKind) readonly kind!: AccountKind;
  @Field(is.timeZone, { example: 'Europe/London' }) readonly timeZone!: string;
}

export const toAccountDto = mapping(Account, AccountDto, {});
