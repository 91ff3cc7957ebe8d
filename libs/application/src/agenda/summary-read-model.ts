import type { CalendarDate } from '#domain/time/calendar-date';
import type { OverdueCareDto, SpeciesCountDto } from './account-summary-dto.js';

/** Counts over the account in scope. */
export abstract class SummaryReadModel {
  abstract animalsBySpecies(): Promise<SpeciesCountDto[]>;
  /** The appointments of living animals that are still open from before that day. */
  abstract openBefore(date: CalendarDate): Promise<Pick<OverdueCareDto, 'vaccinations' | 'visits'>>;
}
