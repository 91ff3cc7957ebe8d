import { Field, Optional } from '#application/fields/field';
import * as is from '#application/fields/kinds';
import type { FieldErrors } from '#domain/kernel/problem';

const messagesByField = is.mapOf(is.listOf(is.string));

export const ERROR_CODE = 'ErrorCode';

/** The OpenAPI document fills in the values, from what its operations can give. */
const errorCode = is.oneOf(ERROR_CODE, []);

/** An RFC 9457 problem document. */
export class ProblemDto {
  @Field(is.string, { example: 'about:blank' }) readonly type!: string;
  @Field(is.string, { example: 'Bad Request' }) readonly title!: string;
  @Field(is.integer(), { example: 400 }) readonly status!: number;

  @Field(is.string, { description: 'For people. It may change.', example: 'name is required.' })
  readonly detail!: string;

  @Field(errorCode, { description: 'For programs. It never changes.', example: 'request.invalid' })
  readonly code!: string;

  @Field(is.string, { example: '0193f2a4-7c1e-7d30-b1a5-6f0c2e9d4b17' })
  readonly requestId!: string;

  @Optional(messagesByField, {
    description: 'On a 400: what is wrong with each field.',
    example: { name: ['is required'] },
  })
  readonly errors?: FieldErrors;
}
