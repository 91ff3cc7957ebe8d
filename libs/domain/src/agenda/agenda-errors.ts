import { invalid } from '../kernel/problem.js';

export const MAX_AGENDA_DAYS = 366;
export const LAST_AGENDA_YEAR = 2999;

export const AgendaErrors = {
  backwards: invalid('to', 'must not be before from'),
  tooLong: invalid('to', `must make a range of at most ${MAX_AGENDA_DAYS} days`),
  tooFarAhead: invalid('from', `must not be after the year ${LAST_AGENDA_YEAR}`),
} as const;
