import { Field, Nullable } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import type { ResourceDto } from '../mapping/resource-dto.js';
import { interval } from '../records/interval-fields.js';
import { RESOURCES, type ResourceType } from './resources.js';

const CHANGE_ACTIONS = ['created', 'updated', 'deleted'] as const;
const HISTORY_ACTIONS = [...CHANGE_ACTIONS, 'restored', 'transferred'] as const;
export type ChangeAction = (typeof CHANGE_ACTIONS)[number];
export type HistoryAction = (typeof HISTORY_ACTIONS)[number];

export const resourceType = is.oneOf('ResourceType', Object.keys(RESOURCES));
export const changeAction = is.oneOf('ChangeAction', CHANGE_ACTIONS);

class AuthorDto {
  @Field(is.id) readonly id!: string;
  @Field(is.string, { example: 'Kim' }) readonly name!: string;
}

class EntryDto {
  @Field(is.integer(), { description: 'Rises in commit order, with gaps.', example: 42 })
  readonly sequence!: number;

  @Field(resourceType, { example: 'animal' })
  readonly type!: ResourceType;

  @Field(is.id, { description: "The resource's id." }) readonly id!: string;
  @Field(is.instant) readonly at!: string;

  @Nullable(is.object(AuthorDto), {
    description: 'Null for the system, an erased user, or an animal that was transferred away.',
  })
  readonly by!: AuthorDto | null;
}

export class ChangeDto extends EntryDto {
  @Field(changeAction) readonly action!: ChangeAction;

  @Nullable(is.dependingOn('type', RESOURCES), {
    description: 'The resource of that `type` as it is now, to keep. Null if it has gone.',
  })
  readonly data!: ResourceDto | null;
}

const fieldValue = is.anyOf(
  is.string,
  is.number(),
  is.boolean,
  is.listOf(is.anyOf(is.string, is.number())),
  interval,
);

class FieldChangeDto {
  @Field(is.string, { example: 'name' }) readonly field!: string;

  @Nullable(fieldValue, {
    description: 'Null if it had no value.',
    example: 'Mable',
  })
  readonly from!: unknown;

  @Nullable(fieldValue, { description: 'Null if it has none now.', example: 'Mabel' })
  readonly to!: unknown;
}

export class HistoryEntryDto extends EntryDto {
  @Field(is.oneOf('HistoryAction', HISTORY_ACTIONS), { example: 'updated' })
  readonly action!: HistoryAction;

  @Field(is.listOf(is.object(FieldChangeDto))) readonly fields!: readonly FieldChangeDto[];
}
