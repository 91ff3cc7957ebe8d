import { STATUS_CODES } from 'node:http';
import type { Problem } from '#domain/kernel/problem';
import { PROBLEM_TYPE } from '../problems/problem-details.js';
import { ProblemDto } from '../problems/problem-dto.js';
import type { Endpoint } from '../routing/endpoint.js';
import type { ErrorCatalogue } from './error-catalogue.js';
import { exampleOf } from './examples.js';
import { headerRefs } from './headers.js';
import { refusalsOf } from './refusals.js';
import type { Schemas } from './schemas.js';

export function binaryContent(mediaTypes: readonly string[]): object {
  const schema = { type: 'string', format: 'binary' };
  return Object.fromEntries(mediaTypes.map((type) => [type, { schema }]));
}

/** What the operations share, collected as they are described. */
export interface Components {
  readonly schemas: Schemas;
  readonly errors: ErrorCatalogue;
}

function contentOf({ answer, options }: Endpoint, schemas: Schemas): object | undefined {
  if (answer.kind === 'nothing') return undefined;
  const { kind, shape } = answer;
  if (!shape) return binaryContent(kind === 'download' ? answer.mediaTypes : []);
  const example = { ...exampleOf(shape), ...options.answerExample };
  const json =
    kind === 'page'
      ? { schema: schemas.ofPage(shape), example: { items: [example], nextCursor: null } }
      : { schema: schemas.ofShape(shape), example };
  return { 'application/json': json };
}

/** In Markdown, which would take `<token>` for a tag. */
function listItem({ code, message }: Problem): string {
  return `- \`${code}\`: ${message.replaceAll('<', '\\<')}`;
}

function refusal(status: number, problems: readonly Problem[], components: Components): object {
  const schema = components.schemas.ofShape(ProblemDto);
  const examples = Object.fromEntries(
    problems.map((problem) => [problem.code, components.errors.exampleRef(problem)]),
  );
  return {
    description: problems.map(listItem).join('\n'),
    'x-error-codes': problems.map(({ code }) => code),
    headers: headerRefs(
      status === 401 && 'WWW-Authenticate',
      (status === 429 || status === 503) && 'Retry-After',
    ),
    content: { [PROBLEM_TYPE]: { schema, examples } },
  };
}

export function responsesOf(endpoint: Endpoint, components: Components): object {
  const { status, answer, method, options } = endpoint;
  const responses: Record<number, object> = {
    [status]: {
      description: STATUS_CODES[status],
      headers: headerRefs(
        endpoint.isTagged && 'ETag',
        options.location !== undefined && 'Location',
        answer.kind === 'download' && answer.use !== 'shown' && 'Content-Disposition',
      ),
      content: contentOf(endpoint, components.schemas),
    },
  };
  if (method === 'GET' && endpoint.isTagged) {
    responses[304] = { description: STATUS_CODES[304], headers: headerRefs('ETag') };
  }
  for (const [code, problems] of refusalsOf(endpoint)) {
    responses[code] = refusal(code, problems, components);
  }
  return responses;
}
