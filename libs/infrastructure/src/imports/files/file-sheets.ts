import { Injectable } from '@nestjs/common';
import { Sheets, type Sheet } from '#application/imports/sheets';
import { Implements } from '#application/wiring/implements';
import { namedHeaders } from '#domain/imports/columns/layout';
import { ImportErrors } from '#domain/imports/import-errors';
import type { ImportOptions } from '#domain/imports/import-options';
import type { Problem } from '#domain/kernel/problem';
import { utf16Of } from './decode-text.js';
import { TextSheet } from './text-sheet.js';
import { faultOfArchive, isArchive } from './workbook-archive.js';
import { WorkbookSheet } from './workbook-sheet.js';

/** PDF, RTF, markup and JSON are text too, but hold no separated rows. */
const OTHER_TEXT = /^\s*(?:%PDF|\{\\rtf|<[!?a-z]|\{\s*"|\[\s*[{[])/i;

function isText(file: Uint8Array): boolean {
  const start = new TextDecoder(utf16Of(file) ?? 'utf-8').decode(file.subarray(0, 4096));
  const controls = start.match(/(?![\t\r\n])\p{Cc}/gu)?.length ?? 0;
  return controls <= start.length * 0.04 + 1 && !OTHER_TEXT.test(start);
}

/** A file is known by its bytes, since browsers call a CSV file all sorts of things. */
@Injectable()
@Implements(Sheets)
export class FileSheets implements Sheets {
  async inspect(file: Uint8Array): Promise<Problem | null> {
    if (isArchive(file)) return await faultOfArchive(file);
    return isText(file) ? null : ImportErrors.notATable;
  }

  async open(parts: () => AsyncIterable<Uint8Array>, options: ImportOptions): Promise<Sheet> {
    const named = namedHeaders(options);
    for await (const first of parts()) {
      if (isArchive(first)) return new WorkbookSheet(parts, { sheet: options.sheet, named });
      break;
    }
    return new TextSheet(parts, named, await import('csv-parse/sync'));
  }
}
