import { Field, Optional } from '../fields/field.js';
import * as is from '../fields/kinds.js';

/** A JSON Web Key. RFC 7517 leaves out the parameters that a key's type does not have. */
export class PublicKeyDto {
  @Field(is.string, { description: "Matches `kid` in an access token's header." })
  readonly kid!: string;

  @Field(is.string, { example: 'EC' }) readonly kty!: string;
  @Field(is.string, { example: 'ES256' }) readonly alg!: string;
  @Field(is.string, { example: 'sig' }) readonly use!: string;
  @Optional(is.string, { example: 'P-256' }) readonly crv?: string;
  @Optional(is.string) readonly x?: string;
  @Optional(is.string) readonly y?: string;
  @Optional(is.string) readonly n?: string;
  @Optional(is.string) readonly e?: string;
}

export class KeySetDto {
  @Field(is.listOf(is.object(PublicKeyDto))) readonly keys!: readonly PublicKeyDto[];
}
