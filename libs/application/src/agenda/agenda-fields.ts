import { MAX_AGENDA_DAYS } from '#domain/agenda/agenda-errors';
import { Optional } from '../fields/field.js';
import * as is from '../fields/kinds.js';
import { PageFields } from '../paging/page.js';

export class AgendaFields extends PageFields {
  @Optional(is.date, { description: 'The first day. Without it: what is overdue, then today.' })
  readonly from?: string;

  @Optional(is.date, {
    description: `The last day, included; the first unless given. At most ${MAX_AGENDA_DAYS} days in all.`,
  })
  readonly to?: string;

  @Optional(is.id, { description: 'Only this animal.' }) readonly animalId?: string;
}
