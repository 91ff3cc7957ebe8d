import { Optional } from '../fields/field.js';
import * as is from '../fields/kinds.js';

export const DEFAULT_PAGE_SIZE = 50;
const MAX_PAGE_SIZE = 200;

export interface Page<T> {
  readonly items: readonly T[];
  readonly nextCursor: string | null;
}

export class PageFields {
  @Optional(is.integer({ minimum: 1, maximum: MAX_PAGE_SIZE, default: DEFAULT_PAGE_SIZE }), {
    description: 'The most items that the page may hold.',
  })
  readonly limit?: number;

  @Optional(is.rawText(2000), { description: 'The `nextCursor` of the page before.' })
  readonly cursor?: string;
}
