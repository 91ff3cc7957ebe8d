import { Injectable } from '@nestjs/common';
import { AgendaReadModel } from '#application/agenda/agenda-read-model';
import { Implements } from '#application/wiring/implements';
import type { Span } from '#domain/agenda/agenda';
import type {
  Appointment,
  MedicationSource,
  RecordedDose,
  RoutineSource,
} from '#domain/agenda/agenda-item';
import type { AgendaRange } from '#domain/agenda/agenda-range';
import { DAYS_THAT_SETTLE, DOSES_THAT_SETTLE } from '#domain/agenda/open-doses';
import type { Row } from '../database/database.js';
import { joined, raw, sql, type Sql } from '../database/sql.js';
import { dosesTable } from '../doses/doses-table.js';
import { medicationsTable } from '../medications/medications-table.js';
import { routinesTable } from '../routines/routines-table.js';
import type { Selection } from '../tables/store.js';
import type { Table } from '../tables/table.js';
import { IS_SUPERSEDED, vaccinationsTable } from '../vaccinations/vaccinations-table.js';
import { visitsTable } from '../visits/visits-table.js';
import { RecordsInSight } from './records-in-sight.js';

const ANIMAL = sql`animals.id AS animalId, COALESCE(animals.name, animals.reference) AS animalName,
                   accounts.timeZone, grants.sharedFrom, grants.sharedUntil`;
const RECENT = Array.from({ length: DOSES_THAT_SETTLE }, (_, n) => `recent${n}`);

/** One index look-up for each, so that ten years of doses cost what ten days do. */
function recentDoses(lastDay: string): Sql[] {
  return RECENT.map(
    (
      name,
      n,
    ) => sql`(SELECT sortKey FROM doses WHERE medicationId = medications.id AND sortKey <= ${`${lastDay}T23:59`}
                      ORDER BY sortKey DESC LIMIT 1 OFFSET ${raw(String(n))}) AS ${raw(name)}`,
  );
}

@Injectable()
@Implements(AgendaReadModel)
export class SqlAgendaReadModel implements AgendaReadModel {
  constructor(private readonly records: RecordsInSight) {}

  async medications(range: AgendaRange, animalId?: string): Promise<MedicationSource[]> {
    const { first, last } = range.bounds;
    const since = range.hasArrears ? first.plus(-DAYS_THAT_SETTLE, 'day') : first;
    const own = sql`medications.id AS sourceId, medications.name AS title, dose AS amount,
                    startsOn, times, medications.every, onDays, endsOn, totalDoses`;
    // The day after today in UTC: no zone's today is later.
    const recent = range.hasArrears ? recentDoses(first.plus(2, 'day').value) : [];
    const rows = await this.read<Row>(medicationsTable, animalId, ['times', 'every', 'onDays'], {
      columns: joined([own, ...recent], ', '),
      where: [
        sql`asNeeded = 0 AND startsOn <= ${last.value}`,
        sql`lastDay IS NULL OR lastDay >= ${since.value}`,
      ],
    });
    return rows.map(
      (row) =>
        Object.assign(row, {
          recent: RECENT.flatMap((name) => row[name] ?? []),
        }) as unknown as MedicationSource,
    );
  }

  async appointments(range: AgendaRange, animalId?: string): Promise<Appointment[]> {
    const { first, last } = range.bounds;
    const openSince = range.hasArrears ? '' : first.value;
    const [boosters, visits] = await Promise.all([
      this.read<Omit<Appointment, 'completed'>>(vaccinationsTable, animalId, [], {
        columns: sql`'vaccination' AS kind, vaccinations.id AS sourceId, vaccinations.name AS title,
                     NULL AS amount, nextDueOn AS date, NULL AS time`,
        where: [sql`nextDueOn BETWEEN ${openSince} AND ${last.value}`, sql`NOT ${IS_SUPERSEDED}`],
      }),
      this.read<Appointment>(visitsTable, animalId, ['completed'], {
        columns: sql`'visit' AS kind, visits.id AS sourceId, reason AS title, NULL AS amount, date, time, completed`,
        where: [
          sql`(completed = 0 AND date BETWEEN ${openSince} AND ${last.value})
           OR (completed = 1 AND date BETWEEN ${first.value} AND ${last.value})`,
        ],
      }),
    ]);
    return [...boosters.map((booster) => ({ ...booster, completed: false })), ...visits];
  }

  routines(animalId?: string): Promise<RoutineSource[]> {
    return this.read(routinesTable, animalId, ['weekdays'], {
      columns: sql`routines.id AS sourceId, title, NULL AS amount, time, weekdays`,
    });
  }

  doses({ from, to }: Span, animalId?: string): Promise<RecordedDose[]> {
    return this.read(dosesTable, animalId, ['asNeeded'], {
      columns: sql`medicationId AS sourceId, medications.name AS title, amount, doses.id AS doseId,
                   date, time, outcome, doses.asNeeded`,
      joins: sql`JOIN medications ON medications.id = doses.medicationId`,
      where: [sql`doses.sortKey BETWEEN ${from} AND ${to}`],
    });
  }

  /** `encoded` names the columns that are not stored as the domain wants them. */
  private async read<R>(
    table: Table,
    animalId: string | undefined,
    encoded: readonly string[],
    { columns, joins, where = [] }: Selection,
  ): Promise<R[]> {
    const rows = await this.records.select(table, {
      columns: sql`${ANIMAL}, ${columns}`,
      joins,
      where: [...where, animalId !== undefined && sql`${table.at('animalId')} = ${animalId}`],
    });
    for (const name of encoded) {
      const column = table.columns.get(name);
      for (const row of rows) Object.assign(row, { [name]: column?.decode(row[name] ?? null) });
    }
    return rows as R[];
  }
}
