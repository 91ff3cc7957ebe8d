import { invalid, invalidFields, problem } from '../kernel/problem.js';

export const AnimalErrors = {
  notFound: problem('not-found', 'animal.not_found', 'There is no such animal.'),
  microchipTaken: problem(
    'conflict',
    'animal.microchip_taken',
    'Another animal in this account has this microchip.',
  ),
  referenceTaken: problem(
    'conflict',
    'animal.reference_taken',
    'Another animal in this account has this reference.',
  ),
  unidentified: invalidFields({
    name: ['is required when there is no reference'],
    reference: ['is required when there is no name'],
  }),
  bornInFuture: invalid('dateOfBirth', 'must not be in the future'),
  diedInFuture: invalid('dateOfDeath', 'must not be in the future'),
  diedBeforeBirth: invalid('dateOfDeath', 'must not be before the date of birth'),
  bornAfterDeath: invalid('dateOfBirth', 'must not be after the date of death'),
} as const;
