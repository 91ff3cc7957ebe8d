import { Optional } from './field.js';
import * as is from './kinds.js';

/** The `id` of a create, for a client that works offline. */
export function ChosenId(): PropertyDecorator {
  return Optional(is.id, { description: 'An id of your own choosing. Leave it out to get one.' });
}
