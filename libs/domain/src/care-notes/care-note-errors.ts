import { problem } from '../kernel/problem.js';

export const CareNoteErrors = {
  notFound: problem('not-found', 'care_note.not_found', 'There is no such care note.'),
} as const;
