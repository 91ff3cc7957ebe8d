import { STATUS_CODES } from 'node:http';
import type { Problem } from '#domain/kernel/problem';
import { PROBLEM_TYPE } from '../problems/problem-details.js';
import { ProblemDto } from '../problems/problem-dto.js';
import type { Answer } from '../routing/answers.js';
import type { Endpoint } from '../routing/endpoint.js';
import { headerRefs } from './headers.js';
import { refusalsOf } from './refusals.js';
import type { Schemas } from './schemas.js';

export function hasEtag({ answer }: Endpoint): boolean {
  return answer.kind === 'json' || answer.kind === 'download';
}

export function binaryContent(mediaTypes: readonly string[]): object {
  const schema = { type: 'string', format: 'binary' };
  return Object.fromEntries(mediaTypes.map((type) => [type, { schema }]));
}

function contentOf(answer: Answer, schemas: Schemas): object | undefined {
  if (answer.kind === 'nothing') return undefined;
  if (answer.kind === 'download') return binaryContent(answer.mediaTypes);
  const { shape } = answer;
  const schema = answer.kind === 'page' ? schemas.ofPage(shape) : schemas.ofShape(shape);
  return { 'application/json': { schema } };
}

function refusal(status: number, problems: readonly Problem[], schemas: Schemas): object {
  return {
    description: problems.map(({ code, message }) => `- \`${code}\`: ${message}`).join('\n'),
    'x-error-codes': problems.map(({ code }) => code),
    headers: headerRefs((status === 429 || status === 503) && 'Retry-After'),
    content: { [PROBLEM_TYPE]: { schema: schemas.ofShape(ProblemDto) } },
  };
}

export function responsesOf(endpoint: Endpoint, schemas: Schemas): object {
  const { status, answer, method, options } = endpoint;
  const responses: Record<number, object> = {
    [status]: {
      description: STATUS_CODES[status],
      headers: headerRefs(hasEtag(endpoint) && 'ETag', options.location ? 'Location' : false),
      content: contentOf(answer, schemas),
    },
  };
  if (method === 'GET' && hasEtag(endpoint)) {
    responses[304] = { description: STATUS_CODES[304], headers: headerRefs('ETag') };
  }
  for (const [code, problems] of refusalsOf(endpoint)) {
    responses[code] = refusal(code, problems, schemas);
  }
  return responses;
}
