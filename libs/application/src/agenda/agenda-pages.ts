import { Injectable } from '@nestjs/common';
import { Agenda } from '#domain/agenda/agenda';
import type { Position } from '#domain/agenda/agenda-item';
import { AgendaRange } from '#domain/agenda/agenda-range';
import { DomainError } from '#domain/kernel/problem';
import { Clock } from '../context/clock.js';
import { DEFAULT_PAGE_SIZE, type Page } from '../paging/page.js';
import { PagingErrors } from '../paging/paging-errors.js';
import type { AgendaFields } from './agenda-fields.js';
import { toAgendaItemDto, type AgendaItemDto } from './agenda-item-dto.js';
import { AgendaReadModel } from './agenda-read-model.js';

const CURSOR = /^(-?\d{1,13}|[1-3]\d{13})_([a-z]+\.[\w.-]+)$/;

function positionOf(cursor: string): Position {
  const [, at, key] = CURSOR.exec(cursor) ?? [];
  if (key === undefined) throw new DomainError(PagingErrors.badCursor);
  return { at: Number(at), key };
}

/** Pages the agenda of whatever the request's scope sees. */
@Injectable()
export class AgendaPages {
  constructor(
    private readonly records: AgendaReadModel,
    private readonly clock: Clock,
  ) {}

  async read(fields: AgendaFields): Promise<Page<AgendaItemDto>> {
    const { animalId, cursor, limit = DEFAULT_PAGE_SIZE } = fields;
    const range = AgendaRange.of(this.clock.now(), fields);
    const after = cursor ? positionOf(cursor) : null;
    const [medications, appointments, routines] = await Promise.all([
      this.records.medications(range, animalId),
      this.records.appointments(range, animalId),
      this.records.routines(animalId),
    ]);

    // One item more than was asked for tells whether another page follows.
    const agenda = new Agenda({ medications, appointments, routines }, range, limit + 1, after);
    const items = agenda.filledWith(await this.records.doses(agenda.span, animalId));
    const last = items.length > limit ? items[limit - 1] : undefined;
    return {
      items: items.slice(0, limit).map(toAgendaItemDto),
      nextCursor: last ? `${last.at}_${last.key}` : null,
    };
  }
}
