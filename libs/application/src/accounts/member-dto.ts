import type { MemberRole } from '#domain/access/role';
import { memberRole } from '../access/role-kinds.js';
import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { email } from '../identity/identity-kinds.js';
import { ResourceDto } from '../mapping/resource-dto.js';

export class MemberDto extends ResourceDto {
  @Field(is.id) readonly accountId!: string;
  @Field(is.id, { description: "Also the member's `id`." }) readonly userId!: string;
  @Field(is.name, { example: 'Sam' }) readonly name!: string;
  @Field(email, { example: 'sam@example.org' }) readonly email!: string;
  @Field(memberRole, { example: 'editor' }) readonly role!: MemberRole;
}
