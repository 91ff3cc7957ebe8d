import { invalid, problem } from '../kernel/problem.js';

export const VaccinationErrors = {
  notFound: problem('not-found', 'vaccination.not_found', 'There is no such vaccination.'),
  givenInFuture: invalid('givenOn', 'must not be in the future'),
  dueTooEarly: invalid('nextDueOn', 'must be after givenOn'),
  twoDueDates: invalid('nextDueOn', 'must agree with validFor, or be left out'),
} as const;
