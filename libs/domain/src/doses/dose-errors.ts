import { invalid, invalidFields, problem, type Problem } from '../kernel/problem.js';

export const DoseErrors = {
  notFound: problem('not-found', 'dose.not_found', 'There is no such dose.'),
  alreadyRecorded: problem(
    'conflict',
    'dose.already_recorded',
    'This dose has been recorded already.',
  ),
  noSuchSlot: invalidFields({
    date: ['must, with the time, name a slot of the schedule'],
    time: ['must, with the date, name a slot of the schedule'],
  }),
  inFuture: invalid('date', 'must not be in the future'),
  outsideCourse: invalid('date', "must lie between the medication's startsOn and endsOn"),
} as const;

/** `name` is null for a person who has since been erased. */
export function alreadyRecordedBy(name: string | null, outcome: string, at: string): Problem {
  const message = `${name ?? 'Someone'} recorded this dose as ${outcome} at ${at}.`;
  return { ...DoseErrors.alreadyRecorded, message };
}
