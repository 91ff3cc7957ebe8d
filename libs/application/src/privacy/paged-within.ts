import type { RequestContext } from '../context/request-context.js';
import { resuming } from '../context/resuming.js';
import type { Scope } from '../context/scope.js';
import type { Page, PageFields } from '../paging/page.js';
import { JsonStream } from './json-stream.js';

type Paged = <T extends object>(
  read: (page: PageFields) => Promise<Page<T>>,
  show?: (item: T) => object,
) => JsonStream;

/** Makes lists that are read page by page, in that scope, as the client takes them. */
export function pagedWithin(scope: Scope, context: RequestContext): Paged {
  const resume = resuming(context, scope);
  return (read, show = (item) => item) =>
    JsonStream.ofPages(async (page) => {
      const found = await resume(() => read(page));
      return { ...found, items: found.items.map(show) };
    });
}
