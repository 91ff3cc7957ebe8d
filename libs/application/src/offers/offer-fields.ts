import { Field } from '../fields/field.js';
import { email, token } from '../identity/identity-kinds.js';

export class OfferFields {
  @Field(email, { description: 'They need not have signed up yet.', example: 'sam@example.org' })
  readonly email!: string;
}

export class AcceptanceFields {
  @Field(token, { description: 'From the link in the mail.', example: 'the token from the mail' })
  readonly token!: string;
}
