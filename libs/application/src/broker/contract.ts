import { AccountOpened } from '#domain/accounts/account';
import { MemberJoined, MemberRemoved, MemberRoleChanged } from '#domain/accounts/member-events';
import {
  AnimalDeleted,
  AnimalDied,
  AnimalRegistered,
  AnimalRestored,
  AnimalTransferred,
} from '#domain/animals/animal-events';
import { DoseRecorded } from '#domain/doses/dose';
import { UserRegistered } from '#domain/identity/user';
import type { EventType } from '#domain/kernel/domain-event';
import { ShareAccepted, ShareRevoked } from '#domain/sharing/sharing-events';
import { WeightRecorded } from '#domain/weights/weight-entry';

export interface Announcement {
  readonly from: { readonly type: string };
  readonly type: string;
  /** Only these leave, so a field that a domain event gains stays inside. The first is the subject. */
  readonly fields: readonly [string, ...string[]];
}

type TextField<Data> = { [K in keyof Data]: Data[K] extends string ? K : never }[keyof Data] &
  string;

function announce<Data>(
  from: EventType<Data>,
  name: string,
  fields: readonly [TextField<Data>, ...TextField<Data>[]],
): Announcement {
  return { from, type: `petfolio.${name}`, fields };
}

/**
 * What other systems are promised, as docs/integration-events.md states it. A line may gain a field.
 * Any other change is a new version.
 */
export const CONTRACT: readonly Announcement[] = [
  announce(UserRegistered, 'user.registered.v1', ['userId']),
  announce(AccountOpened, 'account.opened.v1', ['accountId']),
  announce(MemberJoined, 'member.joined.v1', ['userId', 'accountId', 'role']),
  announce(MemberRoleChanged, 'member.role_changed.v1', ['userId', 'accountId', 'role']),
  announce(MemberRemoved, 'member.removed.v1', ['userId', 'accountId']),
  announce(AnimalRegistered, 'animal.registered.v1', ['animalId', 'accountId']),
  announce(AnimalDied, 'animal.died.v1', ['animalId', 'accountId']),
  announce(AnimalDeleted, 'animal.deleted.v1', ['animalId', 'accountId']),
  announce(AnimalRestored, 'animal.restored.v1', ['animalId', 'accountId']),
  announce(AnimalTransferred, 'animal.transferred.v1', ['animalId', 'accountId', 'fromAccountId']),
  announce(ShareAccepted, 'share.accepted.v1', ['shareId', 'animalId', 'accountId', 'role']),
  announce(ShareRevoked, 'share.revoked.v1', ['shareId', 'animalId', 'accountId']),
  announce(WeightRecorded, 'weight.recorded.v1', ['weightId', 'animalId', 'accountId']),
  announce(DoseRecorded, 'dose.recorded.v1', ['doseId', 'medicationId', 'animalId', 'accountId']),
];
