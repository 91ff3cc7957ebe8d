import type { Problem } from '#domain/kernel/problem';
import { HttpErrors, SERVER_ERROR } from '../problems/http-errors.js';
import { problemDocument, STATUS_OF } from '../problems/problem-details.js';
import { exampleId } from './examples.js';
import type { JsonSchema } from './schemas.js';

/** No operation lists these, because any request may meet them. */
const GENERAL_CODES = [SERVER_ERROR, ...Object.values(HttpErrors)].map(({ code }) => code);

/** Collects the problems that operations give, for an example of each and an enum of them all. */
export class ErrorCatalogue {
  readonly examples: Record<string, object> = {};

  exampleRef(problem: Problem): object {
    const value = problemDocument(STATUS_OF[problem.kind], problem, exampleId('requestId'));
    this.examples[problem.code] ??= { value };
    return { $ref: `#/components/examples/${problem.code}` };
  }

  codeSchema(): JsonSchema {
    const codes = new Set([...GENERAL_CODES, ...Object.keys(this.examples)]);
    return { type: 'string', enum: [...codes].sort() };
  }
}
