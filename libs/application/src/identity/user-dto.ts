import type { MemberRole } from '#domain/access/role';
import type { AccountKind } from '#domain/accounts/account';
import { memberRole } from '../access/role-kinds.js';
import { accountKind } from '../accounts/account-fields.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { ResourceDto } from '../mapping/resource-dto.js';

export class UserAccountDto {
  @Field(is.id) readonly id!: string;
  @Field(is.name, { example: 'Kim' }) readonly name!: string;
  @Field(accountKind) readonly kind!: AccountKind;
  @Field(is.timeZone, { example: 'Europe/London' }) readonly timeZone!: string;
  @Field(memberRole) readonly role!: MemberRole;
}

export class UserDto extends ResourceDto {
  @Field(is.string, { example: 'kim@example.org' }) readonly email!: string;
  @Field(is.name, { example: 'Kim' }) readonly name!: string;
  @Field(is.boolean) readonly emailVerified!: boolean;

  @Field(is.boolean, { description: 'Whether the user gets the daily reminder mail.' })
  readonly reminders!: boolean;

  @Field(is.listOf(is.object(UserAccountDto))) readonly accounts!: readonly UserAccountDto[];
}
