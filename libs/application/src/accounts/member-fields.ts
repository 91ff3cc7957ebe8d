import { Field } from '../fields/field.js';
import * as is from '../fields/kinds.js';

/** What names one member. */
export class MemberKey {
  @Field(is.id) readonly accountId!: string;
  @Field(is.id) readonly userId!: string;
}

export const ROLES_EXPLAINED =
  'An owner does everything, an editor keeps the animals and their records, a viewer reads.';
