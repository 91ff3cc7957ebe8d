import { Field, Nullable } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import type { ResourceDto } from '../mapping/resource-dto.js';
import { RESOURCES, type ResourceType } from './resources.js';

const CHANGE_ACTIONS = ['created', 'updated', 'deleted'] as const;
const HISTORY_ACTIONS = [...CHANGE_ACTIONS, 'restored', 'transferred'] as const;
export type ChangeAction = (typeof CHANGE_ACTIONS)[number];
export type HistoryAction = (typeof HISTORY_ACTIONS)[number];

class AuthorDto {
  @Field(is.id) readonly id!: string;
  @Field(is.string, { example: 'Kim' }) readonly name!: string;
}

class EntryDto {
  @Field(is.integer(), { description: 'Rises in commit order, with gaps.', example: 42 })
  readonly sequence!: number;

  @Field(is.oneOf('ResourceType', Object.keys(RESOURCES)), { example: 'animal' })
  readonly type!: ResourceType;

  @Field(is.id, { description: "The resource's id." }) readonly id!: string;
  @Field(is.instant) readonly at!: string;

  @Nullable(is.object(AuthorDto), {
    description: 'Null for the system, an erased user, or an animal that was transferred away.',
  })
  readonly by!: AuthorDto | null;
}

export class ChangeDto extends EntryDto {
  @Field(is.oneOf('ChangeAction', CHANGE_ACTIONS)) readonly action!: ChangeAction;

  @Nullable(is.anyOf(Object.values(RESOURCES)), {
    description: 'The resource of that `type` as it is now, to keep. Null if it has gone.',
  })
  readonly data!: ResourceDto | null;
}

class FieldChangeDto {
  @Field(is.string, { example: 'name' }) readonly field!: string;

  @Field(is.anything, { description: 'Null if it had no value.', example: 'Mable' })
  readonly from!: unknown;

  @Field(is.anything, { description: 'Null if it has none now.', example: 'Mabel' })
  readonly to!: unknown;
}

export class HistoryEntryDto extends EntryDto {
  @Field(is.oneOf('HistoryAction', HISTORY_ACTIONS), { example: 'updated' })
  readonly action!: HistoryAction;

  @Field(is.listOf(is.object(FieldChangeDto))) readonly fields!: readonly FieldChangeDto[];
}
