export type ProblemKind =
  | 'invalid'
  | 'unauthenticated'
  | 'forbidden'
  | 'not-found'
  | 'conflict'
  | 'stale'
  | 'too-large'
  | 'unsupported'
  | 'unprocessable'
  | 'too-many'
  | 'cancelled'
  | 'fault'
  | 'unavailable';

export type FieldErrors = Readonly<Record<string, readonly string[]>>;

/** Why a request was refused. Clients branch on `code`, so a code never changes. */
export interface Problem {
  readonly kind: ProblemKind;
  readonly code: string;
  readonly message: string;
  readonly errors?: FieldErrors;
  readonly retryAfterSeconds?: number;
}

export function problem(kind: ProblemKind, code: string, message: string): Problem {
  return { kind, code, message };
}

/** Bad input has one code whichever layer finds it: the field names say what to mend. */
export function invalidFields(errors: FieldErrors): Problem {
  const message = Object.entries(errors)
    .map(([field, messages]) => `${field} ${messages.join(' and ')}.`)
    .join(' ');
  return { kind: 'invalid', code: 'request.invalid', message, errors };
}

export function invalid(field: string, message: string): Problem {
  return invalidFields({ [field]: [message] });
}

/** Thrown when a rule is broken. The pipeline turns it into a failed result. */
export class DomainError extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
    this.name = 'DomainError';
  }
}
