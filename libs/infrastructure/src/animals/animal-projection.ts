import { AnimalDto } from '#application/animals/animal-dto';
import type { MeasurementDto } from '#application/weights/measurement-dto';
import type { Role } from '#domain/access/role';
import { ageOf, type AnimalState } from '#domain/animals/animal';
import type { CalendarDate } from '#domain/time/calendar-date';
import type { Row } from '../database/database.js';
import { sql } from '../database/sql.js';
import { columnsFor } from '../projections/columns-for.js';
import type { ProjectionSpec } from '../projections/projection.js';
import { animalsTable } from './animals-table.js';

/** The parts of an animal that depend on who is looking, and when. */
export interface Viewpoint {
  role(row: Row): Role;
  today(row: Row): CalendarDate;
}

function latestWeightOf(row: Row): MeasurementDto | null {
  if (row.weightId === null) return null;
  const { weightId: id, value, unit, grams, measuredOn, time } = row;
  return { id, value, unit, grams, measuredOn, time } as MeasurementDto;
}

export function animalProjection(viewpoint: Viewpoint): ProjectionSpec<AnimalDto> {
  const own = columnsFor(animalsTable, AnimalDto, {
    alsoRead: ['nameKey'],
    computed: {
      age: (row) => ageOf(row as Row & AnimalState, viewpoint.today(row)),
      role: (row) => viewpoint.role(row),
      latestWeight: latestWeightOf,
      hasPhoto: (row) => row.photoOf !== null,
    },
  });
  return {
    ...own,
    columns: sql`${own.columns}, w.id AS weightId, w.value, w.unit, w.grams, w.measuredOn, w.time,
                 photos.animalId AS photoOf`,
    joins: sql`LEFT JOIN weights w ON w.id = (
                 SELECT id FROM weights WHERE accountId = animals.accountId AND animalId = animals.id
                 ORDER BY sortKey DESC, id DESC LIMIT 1)
               LEFT JOIN photos ON photos.accountId = animals.accountId AND photos.animalId = animals.id`,
  };
}
