import { policyOf } from '#application/access/policy';
import { fieldsOf } from '#application/fields/field';
import type { FieldSchema, Shape } from '#application/fields/field-kind';
import type { RequestType } from '#application/mediator/request';
import type { Answer, AnswerFrom } from './answers.js';

export const API_PREFIX = '/api/v1';

export type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

export interface RouteOptions<T = unknown> {
  readonly summary: string;
  readonly description?: string;
  /** A DTO, `pageOf(...)` or a file. Without it the answer is 204. */
  readonly returns?: Shape<T & object> | AnswerFrom<T>;
  /** Where what it made can be read, with the answer's fields in braces. It implies 201. */
  readonly location?: string;
  readonly status?: number;
  /** An example for a body that the fields' own examples do not suit. */
  readonly example?: object;
  /** The fields in which this route's answer differs from its DTO's own example. */
  readonly answerExample?: Partial<NoInfer<T>>;
  /** For a `POST` that must leave nothing behind, not even the record of an `Idempotency-Key`. */
  readonly leavesNoTrace?: true;
}

function holdsSecret({ secret, shape, items }: FieldSchema): boolean {
  if (secret === true || (items && holdsSecret(items))) return true;
  return shape ? [...fieldsOf(shape).values()].some(({ kind }) => holdsSecret(kind.schema)) : false;
}

function answerOf(returns: RouteOptions['returns']): Answer {
  if (returns === undefined) return { kind: 'nothing' };
  return typeof returns === 'function' ? { kind: 'json', shape: returns } : returns;
}

/** What a write answers with needs a tag only if it is a resource, which another write may name. */
function isTagged(method: Method, answer: Answer): boolean {
  if (answer.kind === 'download') return answer.use !== 'streamed';
  return answer.kind === 'json' && (method === 'GET' || fieldsOf(answer.shape).has('version'));
}

/** A path is under the API's prefix, unless it starts with a slash. */
export function fullPath(path: string): string {
  return path.startsWith('/') ? path : `${API_PREFIX}/${path}`;
}

/** All that is known of one route. Both the running server and the OpenAPI document read it. */
export class Endpoint {
  readonly path: string;
  readonly answer: Answer;
  readonly status: number;
  readonly isPublic: boolean;
  readonly isIdempotent: boolean;
  /** Whether its answer has an ETag. */
  readonly isTagged: boolean;
  /** Whether its request holds a password or a token. */
  readonly takesSecret: boolean;

  readonly pathFields: readonly string[];
  readonly queryFields: readonly string[];
  readonly bodyFields: readonly string[];
  /** The field that takes the raw body, on a route that uploads a file. */
  readonly upload?: NonNullable<FieldSchema['upload']> & { readonly field: string };

  constructor(
    readonly operationId: string,
    readonly method: Method,
    path: string,
    readonly request: RequestType,
    readonly options: RouteOptions,
  ) {
    this.path = fullPath(path);
    this.answer = answerOf(options.returns);
    this.status = options.status ?? (options.location ? 201 : options.returns ? 200 : 204);
    this.isTagged = isTagged(method, this.answer);
    this.isPublic = policyOf(request)?.isPublic ?? false;

    this.takesSecret = holdsSecret({ type: 'object', shape: request });
    const givesSecret =
      'shape' in this.answer && holdsSecret({ type: 'object', shape: this.answer.shape });
    const mayBeKept = !this.takesSecret && !givesSecret && !options.leavesNoTrace;
    this.isIdempotent = method === 'POST' && !this.isPublic && mayBeKept;

    const fields = fieldsOf(request);
    this.pathFields = [...path.matchAll(/:(\w+)/g)].map(([, name = '']) => name);
    const missing = this.pathFields.find((name) => !fields.has(name));
    if (missing) throw new Error(`${request.name} has no field "${missing}" for ${path}.`);

    const others: string[] = [];
    for (const [field, { kind }] of fields) {
      if (kind.schema.upload) this.upload = { field, ...kind.schema.upload };
      else if (!this.pathFields.includes(field)) others.push(field);
    }
    const takesJson = method !== 'GET' && method !== 'DELETE' && !this.upload;
    this.bodyFields = takesJson ? others : [];
    this.queryFields = takesJson ? [] : others;
  }
}
