import { csvHeader, csvLines, type CsvColumns } from '#domain/exports/csv';
import type { RequestContext } from '../context/request-context.js';
import { resuming } from '../context/resuming.js';
import type { Download } from '../fields/download.js';
import type { Page } from '../paging/page.js';

/** A file that is written page by page, as fast as the client takes it. */
export async function csvDownload<T>(
  fileName: string,
  columns: CsvColumns<T>,
  read: (cursor?: string) => Promise<Page<T>>,
  context: RequestContext,
): Promise<Download> {
  const resume = resuming(context, context.scope());

  async function* content(first: Page<T>): AsyncGenerator<string> {
    let page = first;
    yield csvHeader(columns) + csvLines(columns, page.items);
    while (page.nextCursor !== null) {
      const cursor = page.nextCursor;
      page = await resume(() => read(cursor));
      yield csvLines(columns, page.items);
    }
  }
  // Read now, while a failure can still be answered as a problem.
  return { mediaType: 'text/csv; charset=utf-8', fileName, content: content(await read()) };
}
