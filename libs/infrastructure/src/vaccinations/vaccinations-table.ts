import type { Interval } from '#domain/time/interval';
import { vaccineOf, type VaccinationState } from '#domain/vaccinations/vaccination';
import { sql } from '../database/sql.js';
import { recordTable } from '../records/record-table.js';
import * as column from '../tables/column.js';
import { derived } from '../tables/entity-table.js';
import { folded, name, optionalDate, optionalName } from '../tables/usual-columns.js';

export const vaccinationsTable = recordTable<VaccinationState>({
  name: 'vaccinations',
  resource: 'vaccination',
  series: 'vaccine',
  columns: {
    name,
    givenOn: column.date,
    nextDueOn: optionalDate,
    validFor: column.nullable(column.json<Interval>()),
    batch: optionalName,
    batchExpiresOn: optionalDate,
    vet: optionalName,
  },
  derived: { vaccine: derived(folded, vaccineOf) },
  indexes: {
    by_date: ['accountId', 'animalId', 'givenOn', 'id'],
    by_vaccine: ['animalId', 'vaccine', 'givenOn'],
    by_due_date: ['accountId', 'nextDueOn'],
  },
});

/** Whether its series has a later one. Of two on the same day, that is the one entered last. */
export const IS_SUPERSEDED = sql`EXISTS (
  SELECT 1 FROM vaccinations later
  WHERE later.animalId = vaccinations.animalId AND later.vaccine = vaccinations.vaccine
    AND (later.givenOn, later.createdAt, later.id)
      > (vaccinations.givenOn, vaccinations.createdAt, vaccinations.id))`;
