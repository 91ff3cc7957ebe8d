import type { RequestContext } from '../context/request-context.js';
import type { Scope } from '../context/scope.js';
import type { Page, PageFields } from '../paging/page.js';
import { JsonStream } from './json-stream.js';

type Paged = <T extends object>(
  read: (page: PageFields) => Promise<Page<T>>,
  show?: (item: T) => object,
) => JsonStream;

/** A stream is read after its handler has returned, so each list takes caller and scope along. */
export function pagedWithin(scope: Scope, context: RequestContext): Paged {
  const caller = context.caller();
  return (read, show = (item) => item) =>
    JsonStream.ofPages(async (page) => {
      const found = await context.runAs(caller, () => context.runWithin(scope, () => read(page)));
      return { ...found, items: found.items.map(show) };
    });
}
