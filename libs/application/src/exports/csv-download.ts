import { csvHeader, csvLines, type CsvColumns } from '#domain/exports/csv';
import type { RequestContext } from '../context/request-context.js';
import type { Download } from '../fields/download.js';
import type { Page } from '../paging/page.js';

/** A file that is written page by page, as fast as the client takes it. */
export async function csvDownload<T>(
  fileName: string,
  columns: CsvColumns<T>,
  read: (cursor?: string) => Promise<Page<T>>,
  context: RequestContext,
): Promise<Download> {
  // The stream is read after the handler has returned, so it takes the request's scope along.
  const [caller, scope] = [context.caller(), context.scope()];
  const readAfter = (cursor: string): Promise<Page<T>> =>
    context.runAs(caller, () => context.runWithin(scope, () => read(cursor)));

  async function* content(first: Page<T>): AsyncGenerator<string> {
    let page = first;
    yield csvHeader(columns) + csvLines(columns, page.items);
    while (page.nextCursor !== null) {
      page = await readAfter(page.nextCursor);
      yield csvLines(columns, page.items);
    }
  }
  // Read now, while a failure can still be answered as a problem.
  return { mediaType: 'text/csv; charset=utf-8', fileName, content: content(await read()) };
}
