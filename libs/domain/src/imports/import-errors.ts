import { DomainError, problem, type Problem } from '../kernel/problem.js';
import { MISSING_OPTIONS, type MissingOption } from './import-options.js';

export const ImportErrors = {
  notFound: problem('not-found', 'import.not_found', 'There is no such import.'),
  notATable: problem(
    'unsupported',
    'import.not_a_table',
    'This file is not a table that can be read. Save it as XLSX or CSV, without a password.',
  ),
  workbookTooLarge: problem(
    'too-large',
    'import.workbook_too_large',
    'This workbook is larger than 200 MB once unpacked. Save it as CSV, or split it.',
  ),
  takenOver: problem('conflict', 'import.taken_over', 'Another worker has taken this import over.'),
} as const;

/** Ends the import. The message says what to do about it, and names the option if one would. */
export function refuseFile(message: string, option?: MissingOption): never {
  const errors = option && { [option]: [message] };
  throw new DomainError({ ...problem('unprocessable', 'import.unreadable', message), errors });
}

export function missingOptionOf({ errors = {} }: Problem): MissingOption | null {
  return MISSING_OPTIONS.find((option) => option in errors) ?? null;
}
