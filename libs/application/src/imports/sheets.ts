import type { ImportOptions } from '#domain/imports/import-options';
import type { SheetRow } from '#domain/imports/sheet-row';
import type { Problem } from '#domain/kernel/problem';

export interface Sheet {
  /** The rows from the top, a few at a time, and none now and then while it is busy. */
  rows(): AsyncIterable<readonly SheetRow[]>;
  /** Once rows have been read: a workbook's other sheets that hold a table. */
  readonly unread: readonly string[];
  close(): Promise<void>;
}

/** Turns a file's bytes into rows of text, whatever its format. */
export abstract class Sheets {
  /** What a quick look shows to be wrong with a file. */
  abstract inspect(file: Uint8Array): Promise<Problem | null>;
  abstract open(parts: () => AsyncIterable<Uint8Array>, options: ImportOptions): Promise<Sheet>;
}
