import { Injectable } from '@nestjs/common';
import type { OverdueCareDto, SpeciesCountDto } from '#application/agenda/account-summary-dto';
import { SummaryReadModel } from '#application/agenda/summary-read-model';
import { Implements } from '#application/wiring/implements';
import type { CalendarDate } from '#domain/time/calendar-date';
import { animalsTable } from '../animals/animals-table.js';
import { sql, type Sql } from '../database/sql.js';
import { Store } from '../tables/store.js';
import type { Table } from '../tables/table.js';
import { IS_SUPERSEDED, vaccinationsTable } from '../vaccinations/vaccinations-table.js';
import { visitsTable } from '../visits/visits-table.js';
import { RecordsInSight } from './records-in-sight.js';

@Injectable()
@Implements(SummaryReadModel)
export class SqlSummaryReadModel implements SummaryReadModel {
  constructor(
    private readonly store: Store,
    private readonly records: RecordsInSight,
  ) {}

  animalsBySpecies(): Promise<SpeciesCountDto[]> {
    return this.store.select<SpeciesCountDto>(animalsTable, {
      columns: sql`species, COUNT(CASE WHEN status = 'living' THEN 1 END) AS living,
                   COUNT(CASE WHEN status = 'deceased' THEN 1 END) AS deceased`,
      where: [sql`live = 1`],
      groupBy: sql`species`,
      orderBy: sql`species`,
    });
  }

  async openBefore({
    value,
  }: CalendarDate): Promise<Pick<OverdueCareDto, 'vaccinations' | 'visits'>> {
    const [vaccinations, visits] = await Promise.all([
      this.count(vaccinationsTable, sql`nextDueOn < ${value} AND NOT ${IS_SUPERSEDED}`),
      this.count(visitsTable, sql`completed = 0 AND date < ${value}`),
    ]);
    return { vaccinations, visits };
  }

  private async count(table: Table, condition: Sql): Promise<number> {
    const [row] = await this.records.select(table, {
      columns: sql`COUNT(*) AS total`,
      where: [condition],
    });
    return Number(row?.total);
  }
}
