import { invalid, problem } from '../kernel/problem.js';

export const MedicationErrors = {
  notFound: problem('not-found', 'medication.not_found', 'There is no such medication.'),
  noTimes: invalid('times', 'is required, unless asNeeded is true'),
  noRhythm: invalid('every', 'is required when there is no onDays'),
  twoRhythms: invalid('onDays', 'cannot go with every: set one of them to null'),
  twoEnds: invalid('totalDoses', 'cannot go with endsOn: set one of them to null'),
  endsBeforeStart: invalid('endsOn', 'must not be before startsOn'),
  plannedAndAsNeeded: invalid(
    'asNeeded',
    'cannot go with times, every, onDays or totalDoses: set them to null',
  ),
} as const;
