import {
  AGENDA_KINDS,
  AGENDA_STATUSES,
  type AgendaItem,
  type AgendaKind,
  type AgendaStatus,
} from '#domain/agenda/agenda-item';
import { Field, Nullable } from '../fields/field.js';
import * as is from '../fields/kinds.js';

export class AgendaItemDto {
  @Field(is.oneOf('AgendaKind', AGENDA_KINDS)) readonly kind!: AgendaKind;
  @Field(is.id) readonly animalId!: string;

  @Field(is.string, { description: 'Its reference, if it has no name.', example: 'Mabel' })
  readonly animalName!: string;

  @Field(is.id, { description: 'The medication, vaccination, visit or routine.' })
  readonly sourceId!: string;

  @Nullable(is.id, { description: 'Set once a dose is recorded. Delete it to undo the dose.' })
  readonly doseId!: string | null;

  @Field(is.string, { example: 'Thyroid tablets' }) readonly title!: string;

  @Nullable(is.string, { description: 'How much, for a dose.', example: '1 tablet' })
  readonly amount!: string | null;

  @Field(is.date) readonly date!: string;

  @Nullable(is.timeOfDay, {
    description: "In the time zone of the animal's account.",
    example: '08:00',
  })
  readonly time!: string | null;

  @Field(is.instant, { description: 'With no `time`, the start of the day.' }) readonly at!: string;

  @Field(is.oneOf('AgendaStatus', AGENDA_STATUSES), {
    description:
      'A dose is overdue from an hour after its time, a vaccination or a visit from the next day, a routine never.',
  })
  readonly status!: AgendaStatus;
}

export function toAgendaItemDto(item: AgendaItem): AgendaItemDto {
  const { kind, doseId, date, time, status } = item;
  const { animalId, animalName, sourceId, title, amount } = item.source;
  const at = new Date(item.at).toISOString();
  return { kind, animalId, animalName, sourceId, doseId, title, amount, date, time, at, status };
}
